import fs from 'node:fs'
import { createRequire } from 'node:module'
import type { PluginAPI } from '@tool/service'
import { isRecord, messageOf, ToolError } from '@tool/shared-utils'
import JSON5 from 'json5'
import type { Settings } from '../../vue-project.ts'
import { BABEL_FILES } from './built-in-items.ts'

export const babelEnv = (): string => process.env.BABEL_ENV || process.env.NODE_ENV || 'development'

/** What Babel gives to a config that is a function. */
function configApi() {
  const call = (read: () => unknown): unknown => read()
  const nothing = (): void => {}
  const cache = { forever: nothing, never: nothing, using: call, invalidate: call }
  return {
    version: '7.26.0',
    assertVersion: nothing,
    async: () => false,
    cache: Object.assign(
      (read: unknown) => typeof read === 'function' && call(read as never),
      cache,
    ),
    caller: (read: (caller: object) => unknown) =>
      read({ name: 'babel-loader', target: 'web', supportsStaticESM: true }),
    env(wanted?: string | string[] | ((name: string) => unknown)) {
      if (typeof wanted === 'function') return wanted(babelEnv())
      return wanted === undefined ? babelEnv() : [wanted].flat().includes(babelEnv())
    },
  }
}

function load(file: string): unknown {
  if (!/\.[cm]?js$/.test(file)) return JSON5.parse(fs.readFileSync(file, 'utf8'))
  const require = createRequire(file)
  delete require.cache[require.resolve(file)]
  const loaded: unknown = require(file)
  const config = isRecord(loaded) && 'default' in loaded ? loaded.default : loaded
  return typeof config === 'function' ? (config as (api: object) => unknown)(configApi()) : config
}

/** The Babel configs in the project's root, weakest first. Babel itself is not loaded. */
export function readBabelConfigs({ context, resolve }: PluginAPI): Settings[] {
  const files = BABEL_FILES.map((name) => resolve(name))
  for (const file of files) context.configFiles.add(file)
  const configs = files
    .filter((file) => fs.existsSync(file))
    .map((file) => {
      try {
        return load(file)
      } catch (cause) {
        const message = `The Babel config could not be read: ${messageOf(cause)}`
        const hint = 'Correct it, and install the packages that it requires.'
        throw new ToolError(message, { code: 'BAD_CONFIG', file, hint, cause })
      }
    })
  return [...configs, context.pkg.babel].filter(isRecord)
}
