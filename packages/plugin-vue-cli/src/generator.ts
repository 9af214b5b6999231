import type { Generator } from '@tool/generator-api'

const generator: Generator = () => {}

export default generator
