import fs from 'node:fs'
import { ownPath, requireIn, serviceFolder, type Settings } from '@tool/compat'
import { RULE, USE, type Chain, type PluginAPI } from '@tool/service'
import { findPackageDir } from '@tool/shared-utils'
import type { SwcFirstOptions } from '../loaders/swc-first.ts'
import { toSwcSettings } from './to-swc-settings.ts'

const loaderPath = (name: string): string => ownPath(`./loaders/${name}.cjs`)
const isLoader = (loader: unknown, name: string): boolean =>
  String(loader).split(/[\\/]/).includes(name)

const hasConfig = ({ context: { root, pkg } }: PluginAPI, key: string, file: RegExp): boolean =>
  pkg[key] !== undefined || fs.readdirSync(root).some((name) => file.test(name))

/** As with Babel, a project that names no browsers gets ES5. */
function projectTargets(api: PluginAPI, app: Chain): unknown {
  if (!hasConfig(api, 'browserslist', /^\.?browserslist(rc)?$/)) return { ie: '9' }
  const options = app.module.rules.get(RULE.JS)?.uses.get(USE.SWC)?.get('options') as Settings
  return (options?.env as Settings | undefined)?.targets ?? { ie: '9' }
}

/** Lets SWC do the work of a Babel that only lowers syntax, and fits ts-loader to Rspack. */
export function swapLoaders(api: PluginAPI, chain: Chain, app: Chain): void {
  const hasBabelFile = hasConfig(api, 'babel', /^(\.babelrc|babel\.config\.)/)
  for (const rule of chain.module.rules.values()) {
    for (const use of rule.uses.values()) {
      const loader = use.get('loader') as string
      if (isLoader(loader, 'ts-loader') && api.bundler.name === 'rspack') {
        rule.use('module-errors').loader(loaderPath('module-errors'))
      }
      if (!isLoader(loader, 'babel-loader') || hasBabelFile) continue
      const babelOptions = (use.get('options') ?? {}) as Settings
      const settings = toSwcSettings(babelOptions)
      if (!settings) continue
      const options: SwcFirstOptions = {
        ...settings,
        targets: settings.targets ?? projectTargets(api, app),
        swc: findPackageDir('@swc/core', serviceFolder(api)) as string,
        babel: requireIn(api.context.root).resolve(loader),
        babelOptions,
      }
      use.loader(loaderPath('swc-first')).options({ ...options })
    }
  }
}
