import ejs from 'ejs'

export default ejs
