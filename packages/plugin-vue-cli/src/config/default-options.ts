import type { VueOptions } from '../vue-project.ts'

export function defaultOptions(): VueOptions {
  return {
    publicPath: '/',
    outputDir: 'dist',
    assetsDir: '',
    indexPath: 'index.html',
    filenameHashing: true,
    runtimeCompiler: false,
    transpileDependencies: [],
    productionSourceMap: true,
    parallel: false,
    integrity: false,
    css: { loaderOptions: {} },
    lintOnSave: 'default',
    devServer: {},
  }
}
