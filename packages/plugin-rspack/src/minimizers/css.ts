import { LightningCssMinimizerRspackPlugin } from '@rspack/core'

export default LightningCssMinimizerRspackPlugin
