import type { Generator } from '@tool/generator-api'

/**
 * Rspack needs no file: the service picks it when this plugin is installed, and the service's
 * generator then leaves out webpack-dev-server.
 */
const generator: Generator = () => {}

export default generator
