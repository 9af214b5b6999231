import { createRequire } from 'node:module'
import type { ServicePlugin } from '@tool/service'
import { leaveReactOut } from './library/leave-react-out.ts'

const { resolve } = createRequire(import.meta.url)

interface SwcOptions {
  jsc?: { transform?: { react?: object } }
}

function withReact(options: SwcOptions, react: object): SwcOptions {
  const transform = options.jsc?.transform
  const merged = { ...transform, react: { ...transform?.react, ...react } }
  return { ...options, jsc: { ...options.jsc, transform: merged } }
}

/** Compiles JSX for React, with Fast Refresh while serving. */
const reactPlugin: ServicePlugin = (api) => {
  const { command, isProduction } = api.context
  const refresh = !isProduction && (command === 'serve' || command === 'inspect')
  const react = { runtime: 'automatic', development: !isProduction, refresh }
  // Service 1.0 lacks this method, and has these loaders on a list of its own.
  api.registerCacheableLoader?.([
    import.meta.dirname,
    '@rspack/plugin-react-refresh',
    '@pmmmwh/react-refresh-webpack-plugin',
  ])

  api.chainWebpack('app', (config) => {
    for (const rule of config.module.rules.values()) {
      if (rule.uses.has('swc')) rule.use('swc').tap((options) => withReact(options, react))
    }
    if (config.plugins.has('externals')) leaveReactOut(api, config)
    // Only an import gets the component. A stylesheet, require() and new URL() get the file.
    config.module
      .rule('svg-component')
      .test(/\.svg$/i)
      .resourceQuery(/^$|[?&]react(&|$)/)
      .set('dependency', 'esm')
      .type('javascript/auto')
      .set('sideEffects', false)
      .use('svg-component')
      .loader(resolve('./svg-component-loader.cjs'))
      .end()
      // A file outside the project could not resolve React from its own folder.
      .resolve.modules.merge(['node_modules', api.resolve('node_modules')])
    if (refresh) config.plugin('react-refresh').use(resolve('./react-refresh-plugin.cjs'))
  })
}

export default reactPlugin
