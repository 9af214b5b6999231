import { SwcJsMinimizerRspackPlugin } from '@rspack/core'

export default SwcJsMinimizerRspackPlugin
