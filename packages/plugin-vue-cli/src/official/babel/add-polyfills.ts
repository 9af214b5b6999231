import { installedVersion, type Settings } from '@tool/compat'
import type { Chain } from '@tool/service'
import type { VueProject } from '../../vue-project.ts'
import { changeSwc } from '../chain-parts.ts'

/** What Vue, Vuex and the loading of chunks need in Internet Explorer. */
const BASICS = ['es.array.iterator', 'es.promise', 'es.object.assign', 'es.promise.finally']

// With polyfills of their own, these would come to depend on themselves.
const RUNTIMES =
  /[\\/]node_modules[\\/](core-js[^\\/]*|@babel[\\/]runtime[^\\/]*|regenerator-runtime|whatwg-fetch|css-loader)[\\/]/

const stringsOf = (list: unknown): string[] =>
  Array.isArray(list) ? list.filter((item) => typeof item === 'string') : []

/** Has SWC import core-js as the preset's `useBuiltIns` says. */
export function addPolyfills(vue: VueProject, config: Chain, preset: Settings): void {
  const { useBuiltIns: mode, polyfills, include, exclude } = preset
  const coreJs = /^3\.\d+/.exec(installedVersion(vue.api.context.root, 'core-js') ?? '')?.[0]
  if (!coreJs || (mode !== 'usage' && mode !== 'entry')) return

  let needsBasics = false
  const modules = (list: unknown): string[] => stringsOf(list).filter((name) => name.includes('.'))
  for (const rule of ['js', 'ts', 'tsx']) {
    changeSwc(config, rule, ({ env }) => {
      Object.assign(env, { mode, coreJs, exclude: modules(exclude) })
      needsBasics ||= env.targets?.ie !== undefined
    })
  }
  config.module.rules.get('js')?.exclude.add(RUNTIMES)

  const { target = 'app' } = vue.api.context.args
  if (mode !== 'usage' || target !== 'app') return
  const named = polyfills ? stringsOf(polyfills) : needsBasics ? BASICS : []
  // Dependencies are not compiled, so what they need is loaded ahead of the app.
  for (const entry of config.entryPoints.values()) {
    for (const name of [...named, ...modules(include)].reverse()) {
      entry.prepend(`core-js/modules/${name.replace(/^es[67]\./, 'es.')}`)
    }
  }
}
