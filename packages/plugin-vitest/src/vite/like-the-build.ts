import { mergeConfig } from 'vite'
import type { ConfigEnv, Plugin, UserConfig, UserConfigExport } from 'vite'
import { loadersPlugins } from './loaders-plugin.ts'
import type { BuildSettings } from './read-build.ts'
import { resolveLikeBuild } from './resolve-like-build.ts'

export { readBuild } from './read-build.ts'

interface Request {
  build: BuildSettings
  env: ConfigEnv
  /** The default export of the project's own Vitest config, which wins. */
  own?: UserConfigExport
  /** Framework plugins. One that the project's config has too is left out. */
  plugins?: Plugin[]
  /** Defaults for Vitest's `test` key. */
  test: object
}

async function namesOf(option: unknown): Promise<unknown[]> {
  const value: unknown = await option
  if (!Array.isArray(value)) return [(value as Plugin | undefined)?.name]
  return (await Promise.all(value.map(namesOf))).flat()
}

/** A Vitest config in which code resolves and compiles as it does in the build. */
export async function likeTheBuild(request: Request): Promise<UserConfig> {
  const { build, env, own = {}, plugins = [], test } = request
  const config = await (typeof own === 'function' ? own(env) : own)
  const taken = await namesOf(config.plugins)
  const [aliases, resolver] = resolveLikeBuild(build)
  const frameworks = plugins.filter(({ name }) => !taken.includes(name))
  // Without an alias for "vue", Vue 2's plugin would point it at a browser build.
  const alias = [...aliases, { find: 'vue', replacement: 'vue' }]
  const defaults = {
    plugins: [...loadersPlugins(build), resolver, ...frameworks],
    resolve: { alias, extensions: build.extensions },
    define: build.define,
    css: { preprocessorOptions: build.styles },
    test: {
      env: { BASE_URL: build.baseUrl },
      css: { modules: { classNameStrategy: 'non-scoped' } },
      // Node would load these past the alias, and get Vue 3 unless an install script has run.
      server: {
        deps: { inline: 'vue-demi$' in build.alias ? [/\/(pinia|vue-demi|@vueuse)\//] : [] },
      },
      ...test,
    },
  }
  return mergeConfig(defaults, config)
}
