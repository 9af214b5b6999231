import execa from 'execa'

export default execa
