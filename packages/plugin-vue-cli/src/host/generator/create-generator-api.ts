import { createRequire } from 'node:module'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { installedVersion } from '@tool/compat'
import type { FileMap, GeneratorAPI, Guest, MigratorAPI, RootOptions } from '@tool/generator-api'
import type { Manifest } from '@tool/shared-utils'
import ejs from 'ejs'
import type { JSCodeshift, Parser, Transform } from 'jscodeshift'
import { standInFile } from '../modules/require-guest.ts'
import {
  allDependencies,
  COUNTERPARTS,
  isOfficialPlugin,
  listVuePlugins,
  matchesPluginId,
  toShortPluginId,
} from '../plugin-names.ts'
import { assertVueCliVersion, satisfies, VUE_CLI_VERSION } from '../vue-cli-version.ts'
import { livePackage, type LivePackage } from './live-package.ts'
import { withPlannedFs } from './planned-fs.ts'
import { renderFolder, renderTemplate } from './render-template.ts'

/** Vue CLI's `rootOptions`, inferred from what the project has. */
function vueRootOptions(own: RootOptions, pkg: Manifest, pluginIds: readonly string[]): object {
  const packages = allDependencies(pkg)
  const answersOf = (id: string) =>
    own.plugins[isOfficialPlugin(id) ? `@tool/plugin-${COUNTERPARTS[toShortPluginId(id)]}` : id] ??
    {}
  const plugins = Object.fromEntries(pluginIds.map((id) => [id, answersOf(id)]))
  const router = plugins['@vue/cli-plugin-router']
  if (router) plugins['@vue/cli-plugin-router'] = { historyMode: router.history }
  return {
    projectName: own.projectName,
    useConfigFiles: own.useConfigFiles,
    bare: own.bare,
    vueVersion: packages.vue && (/\d+/.exec(packages.vue)?.[0] ?? '3'),
    router: router !== undefined,
    vuex: 'vuex' in packages,
    cssPreprocessor: ['sass', 'less', 'stylus'].find((name) => name in packages),
    plugins,
  }
}

/** A jscodeshift transform, or a module that exports one. */
type Codemod = Transform & { default?: Transform; parser?: string | Parser }

const SCRIPT_BLOCK = /(<script\b((?:"[^"]*"|'[^']*'|[^>"'])*)>)([^]*?)(?=<\/script>)/g

function transform(codemod: Codemod, path: string, source: string, lang: string, options: object) {
  const core = createRequire(import.meta.url)(standInFile('jscodeshift')) as JSCodeshift
  const j = core.withParser(codemod.parser ?? (/^tsx?$/.test(lang) ? lang : 'babylon'))
  const api = { j, jscodeshift: j, stats() {}, report() {} }
  const result = (codemod.default ?? codemod)({ path, source }, api, options)
  return typeof result === 'string' && result ? result : source
}

/** The source after a codemod. Of a Vue file, it sees the script: the plain one if there are two. */
function runCodemod(codemod: Codemod, path: string, source: string, options = {}): string {
  if (!path.endsWith('.vue')) {
    return transform(codemod, path, source, /\.[cm]?(\w+)$/.exec(path)?.[1] ?? '', options)
  }
  const blocks = [...source.matchAll(SCRIPT_BLOCK)]
  const block = blocks.find((match) => !/\bsetup\b/.test(match[2] ?? '')) ?? blocks[0]
  if (!block) return source
  const [whole, tag = '', attributes = '', script = ''] = block
  const lang = /\blang=["']?(\w+)/.exec(attributes)?.[1] ?? 'js'
  const changed = transform(codemod, path, script, lang, options)
  return source.slice(0, block.index) + tag + changed + source.slice(block.index + whole.length)
}

type Middleware = (files: FileMap, render: typeof ejs.render) => unknown

export interface VueGenerator {
  /** What the plugin gets as `api`. */
  vueApi: { extendPackage: LivePackage['extend'] }
  rootOptions: object
  pluginIds: string[]
  /** Renders what the plugin asked for. Vue CLI does that only once the generator has returned. */
  finish: () => Promise<void>
}

/** The folder of the file that called `callee`, which template paths start from. */
function callerFolder(callee: (...args: never[]) => unknown): string {
  const { prepareStackTrace } = Error
  const holder: { stack?: NodeJS.CallSite[] } = {}
  // In the text of a stack, a path that holds a bracket cannot be told from a function's name.
  Error.prepareStackTrace = (_, sites) => sites
  Error.captureStackTrace(holder, callee)
  const file = holder.stack?.map((site) => site.getFileName()).find(Boolean) ?? ''
  Error.prepareStackTrace = prepareStackTrace
  return path.dirname(file.startsWith('file:') ? fileURLToPath(file) : file)
}

/** Vue CLI ran hooks in the project's folder, and they use relative paths. */
const inFolder = (root: string, hook: () => unknown) => async (): Promise<void> => {
  const before = process.cwd()
  if (before !== root) process.chdir(root)
  try {
    await hook()
  } finally {
    if (before !== root) process.chdir(before)
  }
}

/** Vue CLI's GeneratorAPI, or MigratorAPI, on top of tool's. */
export function createGeneratorApi(
  { id, root }: Guest,
  api: GeneratorAPI & Partial<MigratorAPI>,
  options: object,
  own: RootOptions,
): VueGenerator {
  const { pkg, original, extend, sync } = livePackage(api)
  const listPlugins = (): string[] => listVuePlugins(pkg, api.hasPlugin)
  const pluginIds = listPlugins()
  const rootOptions = vueRootOptions(own, pkg, pluginIds)
  const middlewares: Middleware[] = []
  let files: FileMap = {}
  api.render((map) => void (files = map))

  function render(
    source: string | Record<string, string> | Middleware,
    more = {},
    ejsOptions = {},
  ) {
    if (typeof source === 'function') return void middlewares.push(source)
    const from = callerFolder(render)
    middlewares.push(() => {
      const link = (name: string): string => `https://www.npmjs.com/package/${name}`
      const plugins = pluginIds.map((name) => ({ name: toShortPluginId(name), link: link(name) }))
      const rendering = {
        api,
        data: { options, rootOptions, plugins, ...more },
        options: ejsOptions,
      }
      if (typeof source === 'string') return renderFolder(path.resolve(from, source), rendering)
      for (const [target, file] of Object.entries(source)) {
        renderTemplate(path.resolve(from, file), target, rendering)
      }
    })
  }

  function hasPlugin(name: string, range?: string): boolean {
    const found = listPlugins().find((candidate) => matchesPluginId(name, candidate))
    if (!found || !range) return found !== undefined
    if (isOfficialPlugin(found)) return satisfies(VUE_CLI_VERSION, range)
    const version = installedVersion(root, found)
    return version ? satisfies(version, range) : api.hasPlugin(found, range)
  }

  const afterInvoke = (hook: () => unknown): void => api.afterInvoke(inFolder(root, hook))
  const generator = {
    context: root,
    pkg,
    originalPkg: original,
    files,
    rootOptions,
    invoking: api.invoking,
    plugins: (api.invoking ? [id] : pluginIds).map((name) => ({
      id: name,
      options: name === id ? options : (own.plugins[name] ?? {}),
    })),
    allPlugins: pluginIds.map((name) => ({ id: name })),
    fileMiddlewares: middlewares,
    hasPlugin,
    pm: {
      bin: own.packageManager,
      getInstalledVersion: (name: string) =>
        installedVersion(root, name) ?? /\d[\w.-]*/.exec(allDependencies(pkg)[name] ?? '')?.[0],
    },
  }

  const vueApi = {
    id,
    generator,
    options,
    rootOptions,
    invoking: api.invoking,
    cliVersion: VUE_CLI_VERSION,
    cliServiceVersion: VUE_CLI_VERSION,
    assertCliVersion: assertVueCliVersion,
    assertCliServiceVersion: assertVueCliVersion,
    get entryFile() {
      return api.entryFile
    },
    resolve: (...paths: string[]) => path.resolve(root, ...paths),
    hasPlugin,
    extendPackage: extend,
    render,
    _injectFileMiddleware: (middleware: Middleware) => void middlewares.push(middleware),
    addConfigTransform: api.addConfigTransform,
    genJSConfig: api.genJSConfig,
    makeJSOnlyValue: api.makeJSOnlyValue,
    injectImports: api.injectImports,
    injectRootOptions(file: string, added: string | string[]) {
      api.injectRootOptions(
        file,
        [added].flat().map((code) => code.trim().replace(/,$/, '')),
      )
    },
    transformScript(file: string, codemod: Codemod, given?: object) {
      middlewares.push(() => {
        const source = api.tree.read(file)
        if (source === undefined)
          return api.exitLog(`Could not edit ${file}, which does not exist.`, 'warn')
        api.tree.write(file, runCodemod(codemod, path.resolve(root, file), source, given))
      })
    },
    postProcessFiles(callback: (files: FileMap) => unknown) {
      api.postProcessFiles(async (map) => {
        sync()
        await withPlannedFs(root, api.tree, () => callback(map))
        sync()
      })
    },
    afterInvoke,
    onCreateComplete: afterInvoke,
    afterAnyInvoke: (hook: () => unknown) => api.afterAnyInvoke(inFolder(root, hook)),
    exitLog(message: unknown = '', level?: Parameters<GeneratorAPI['exitLog']>[1]) {
      api.exitLog(String(message), level)
    },
    ...(api.fromVersion && {
      fromVersion: api.fromVersion,
      baseVersion: api.installedVersion,
      migrator: generator,
    }),
  }

  async function finish(): Promise<void> {
    sync()
    for (const middleware of middlewares) await middleware(files, ejs.render)
    sync()
  }
  return { vueApi, rootOptions, pluginIds, finish }
}
