import type { Chain, PluginAPI } from '@tool/service'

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
export function leaveReactOut({ bundler }: PluginAPI, config: Chain): void {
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
