import { createRequire } from 'node:module'
import type { PluginAPI, ServicePlugin } from '@tool/service'
import { assertUtf8, findPackageDir, missingPackagesError, readManifest } from '@tool/shared-utils'
import { CONFIG_FILES, SIDE_FILES } from './config-files.ts'
import type { LoaderOptions } from './messages.ts'
import { COMPILER_PACKAGES, POLYFILL_PACKAGES } from './packages.ts'

declare module '@tool/service' {
  interface ProjectOptions {
    /** Whether to import the core-js modules that the code uses and a target lacks. Default: true. */
    polyfills?: boolean
  }
}

const { resolve } = createRequire(import.meta.url)

const SYNTAX = { js: ['jsx'], ts: ['typescript'], tsx: ['typescript', 'jsx'] }

// Compiled or polyfilled, these would come to depend on themselves.
const RUNTIMES = /[\\/]node_modules[\\/](core-js(-pure)?|@babel[\\/]runtime[^\\/]*)[\\/]/

// A library leaves the globals to the app that uses it.
const wantsPolyfills = ({ projectOptions, context }: PluginAPI): boolean =>
  projectOptions.polyfills !== false && context.args.target !== 'lib'

async function assertInstalled(api: PluginAPI): Promise<void> {
  const { root } = api.context
  const isMissing = (name: string): boolean => {
    const dir = findPackageDir(name, root)
    return !dir || (name === 'core-js' && /^[0-2]\./.test(readManifest(dir)?.version ?? ''))
  }
  const needed = { ...COMPILER_PACKAGES, ...(wantsPolyfills(api) && POLYFILL_PACKAGES) }
  const missing = Object.entries(needed)
    .filter(([name]) => isMissing(name))
    .map(([name, range]) => `${name}@${/0\.\d+|\d+/.exec(range)?.[0]}`)
  if (missing.length > 0) throw await missingPackagesError(root, missing, 'The Babel plugin')
}

/** The loader that is added last runs first, and Babel has to see the code as it was written. */
export const after: string[] = ['vue', 'react']

/** Runs Babel ahead of SWC, which still compiles the types, JSX and syntax that Babel leaves. */
const babelPlugin: ServicePlugin = (api) => {
  const configFiles = [...CONFIG_FILES, ...SIDE_FILES].map((name) => api.resolve(name))
  for (const file of configFiles) api.context.configFiles.add(file)
  api.registerUserConfig({
    name: 'polyfills',
    description: 'Import the core-js modules that the browserslist needs',
    validation: 'boolean',
    defaultValue: true,
  })
  api.onHook('beforeConfig', () => {
    for (const file of configFiles) assertUtf8(file)
    return assertInstalled(api)
  })

  api.chainWebpack('app', ({ module }) => {
    for (const [name, syntax] of Object.entries(SYNTAX)) {
      const rule = module.rules.has(name) ? module.rule(name) : undefined
      if (!rule?.uses.has('swc')) continue
      const { env } = rule.use('swc').get('options') as { env?: Pick<LoaderOptions, 'targets'> }
      const options = { syntax, targets: env?.targets, polyfills: wantsPolyfills(api) }
      rule.use('babel').loader(resolve('./babel-loader.cjs')).options(options)
      if (name === 'js') rule.exclude.add(RUNTIMES)
    }
  })
}

export default babelPlugin
