import { createRequire } from 'node:module'
import type { Chain, PluginAPI } from '@tool/service'
import { findPackageDir } from '@tool/shared-utils'
import { ownPath } from '@tool/compat'

const PACKAGE = 'node-libs-browser'

/** Node's modules and globals as browser code had them up to react-scripts 4, for who asks. */
export function polyfillNode({ context, resolve }: PluginAPI, config: Chain): void {
  const { dependencies, devDependencies } = context.pkg
  const dir =
    PACKAGE in { ...dependencies, ...devDependencies } && findPackageDir(PACKAGE, context.root)
  if (!dir) return
  const files = createRequire(resolve('package.json'))(dir) as Record<string, string | null>
  const fallbacks = Object.entries({ http2: null, ...files }).map(([name, file]) => [
    name,
    file ?? false,
  ])
  config.resolve.set('fallback', Object.fromEntries(fallbacks))
  const globals = { process: files.process, Buffer: [files.buffer, 'Buffer'] }
  config.plugin('node-globals').use(ownPath('./provide-plugin.cjs'), [globals])
}
