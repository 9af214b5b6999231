import { packageConfig } from '../../scripts/build/package-config.js'

export default packageConfig({ entry: ['src/*.ts'] })
