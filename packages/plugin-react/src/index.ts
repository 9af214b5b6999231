import { createRequire } from 'node:module'
import type { Chain, PluginAPI, ServicePlugin } from '@tool/service'

const GLOBALS = { 'react-dom': 'ReactDOM', 'react-dom/client': 'ReactDOM' }

const JSX_RUNTIME = `import { createElement, Fragment } from 'react'
function create(type, props, key, areChildrenStatic) {
  var config = key === undefined ? props : Object.assign({}, props, { key: key })
  return createElement.apply(null, [type, config].concat(areChildrenStatic ? props.children : []))
}
function jsx(type, props, key) { return create(type, props, key, false) }
function jsxs(type, props, key) { return create(type, props, key, true) }
export { Fragment, jsx, jsxs, create as jsxDEV }`

/** A library with its own copy of React would break the hooks of its components. */
function leaveReactOut({ bundler }: PluginAPI, config: Chain): void {
  const isUmd = (config.output.get('library') as { type?: string } | undefined)?.type === 'umd'
  config.plugin('externals').tap((args) => {
    const [{ packages, globals }] = args as [{ packages: string[]; globals: object }]
    return [
      {
        packages: [...packages, 'react', 'react-dom'],
        except: isUmd ? ['react/jsx-runtime', 'react/jsx-dev-runtime'] : [],
        globals: { ...GLOBALS, ...globals },
      },
    ]
  })
  if (!isUmd) return
  // A page has a global for React, but none for its JSX runtime.
  config
    .plugin('react-jsx-runtime')
    .use(bundler.NormalModuleReplacementPlugin, [
      /^react\/jsx-(dev-)?runtime$/,
      `data:text/javascript;base64,${Buffer.from(JSX_RUNTIME).toString('base64')}`,
    ])
}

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
