// The main file also holds the command line runner, with all of Babel.
import core from 'jscodeshift/src/core.js'

export default core as unknown
