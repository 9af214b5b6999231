import { packageConfig } from '../../scripts/build/package-config.js'
import { writeUsage } from '../../scripts/build/write-usage.js'

export default packageConfig({ entry: ['src/index.ts', 'src/main.ts'], onSuccess: writeUsage })
