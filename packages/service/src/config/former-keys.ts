const MIDDLEWARE = 'Use devServer.setupMiddlewares, or api.configureDevServer in a plugin.'

const ADVICE: Record<string, string> = {
  baseUrl: 'Use "publicPath".',
  productionSourceMap: 'Use "sourceMap". Production builds have no maps by default.',
  'css.sourceMap': 'Use "sourceMap", which covers styles too.',
  'css.extract': 'Styles always go into files of their own. Take the key out.',
  'css.loaderOptions.css': 'There is no css-loader. Set class names with "css.modules".',
  'css.loaderOptions.postcss': 'Put PostCSS settings into postcss.config.js.',
  'devServer.before': MIDDLEWARE,
  'devServer.after': MIDDLEWARE,
  'devServer.onBeforeSetupMiddleware': MIDDLEWARE,
  'devServer.onAfterSetupMiddleware': MIDDLEWARE,
  'devServer.contentBase': 'Use devServer.static.',
  'devServer.disableHostCheck': 'Name the hosts in devServer.allowedHosts.',
  'devServer.overlay': 'Use devServer.client.overlay.',
}

/** What takes the place of a key that Vue CLI had. The nearest spelling would mislead here. */
export const formerKeyHint = (path: string): string | undefined =>
  Object.hasOwn(ADVICE, path) ? ADVICE[path] : undefined
