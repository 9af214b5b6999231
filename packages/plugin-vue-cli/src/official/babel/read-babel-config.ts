import fs from 'node:fs'
import { defaultExport, loadFailure, readJson5, requireFile, type Settings } from '@tool/compat'
import type { PluginAPI } from '@tool/service'
import { isRecord } from '@tool/shared-utils'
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

function load(file: string, files: Set<string>): unknown {
  if (!/\.[cm]?js$/.test(file)) return readJson5(file)
  const config = defaultExport(requireFile(file, files))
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
        return load(file, context.configFiles)
      } catch (cause) {
        throw loadFailure(file, cause)
      }
    })
  return [...configs, context.pkg.babel].filter(isRecord)
}
