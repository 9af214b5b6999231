import { Placeholder } from '../stand-ins/placeholder.ts'

class VueLoaderPlugin extends Placeholder {
  static isStandIn = true
  static VueLoaderPlugin: unknown = this
}

/** Stands for vue-loader and its plugin. The Vue plugin's parts take their places. */
export default VueLoaderPlugin
