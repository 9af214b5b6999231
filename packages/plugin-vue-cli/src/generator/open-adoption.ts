import path from 'node:path'
import { editManifest, lowest, type ManifestEditor } from '@tool/compat/generator'
import type { GeneratorAPI, RootOptions, Tree } from '@tool/generator-api'
import { findImports } from '@tool/internal/imports'
import type { Manifest } from '@tool/shared-utils'

const STRING_OR_COMMENT =
  /("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\.|[^`\\])*`|\\.)|\/\/.*|\/\*[\s\S]*?\*\//g
const SOURCE = /\.(vue|[cm]?[jt]sx?|s[ac]ss|less|styl(us)?)$/

const withoutComments = (text: string): string => text.replace(STRING_OR_COMMENT, '$1')

/** What a script imports, requires or resolves. */
export const requestsOf = (text: string): string[] => findImports(text, { withResolve: true })

/** Whether a text has a string that is this package's name, or a path inside it. */
export const names = (text: string, name: string): boolean =>
  new RegExp(`['"\`!]${name.replaceAll('.', '\\.')}['"\`/?!]`).test(text)

/** The text of those files that exist, and of a field of package.json, without comments. */
export function readConfig(tree: Tree, files: string[], field?: unknown): string {
  const texts = files.filter(tree.exists).map((file) => withoutComments(tree.read(file) ?? ''))
  return [...texts, JSON.stringify(field) ?? ''].join('\n').trim()
}

/** The file that a relative request means, if the tree may read it. */
function findLocal(tree: Tree, from: string, request: string): string | undefined {
  const base = path.posix.join(path.posix.dirname(from), request)
  if (!request.startsWith('.') || /^\.\.|(^|\/)(node_modules|\.git|\.tool)(\/|$)/.test(base)) return
  const candidates = /\.[cm]?js$/.test(base) ? [base] : [`${base}.js`, `${base}/index.js`]
  return candidates.map((file) => path.posix.normalize(file)).find(tree.exists)
}

/** vue.config.js, the project's own plugins, and the local files that they load. */
function readBuildConfig(tree: Tree, pkg: Manifest): string {
  const local = (pkg.vuePlugins as { service?: string[] } | undefined)?.service ?? []
  const starts = ['vue.config.js', 'vue.config.cjs', 'vue.config.mjs', ...local]
  const files = new Set(starts.flatMap((file) => findLocal(tree, '.', `./${file}`) ?? []))
  for (const file of files) {
    for (const request of requestsOf(readConfig(tree, [file]))) {
      const found = findLocal(tree, file, request)
      if (found) files.add(found)
    }
  }
  return readConfig(tree, [...files], pkg.vue)
}

export const listSourceFiles = (tree: Tree): string[] =>
  ['src', 'packages', 'examples'].flatMap((dir) => tree.list(dir))

function readSources(tree: Tree): Map<string, string> {
  const files = listSourceFiles(tree).filter((file) => SOURCE.test(file))
  return new Map(files.map((file) => [file, tree.read(file) ?? '']))
}

/** The project as Vue CLI left it. */
export interface Adoption extends ManifestEditor {
  packageManager: RootOptions['packageManager']
  hasVueCli: boolean
  cliVersion: number
  /** The short names of its `@vue/cli-plugin-*` packages. */
  plugins: string[]
  /** The text of vue.config.js and of the local files that it loads, without comments. */
  config: string
  /** The scripts, components and stylesheets of the app, by path. */
  sources: () => Map<string, string>
}

export function openAdoption(api: GeneratorAPI, { packageManager }: RootOptions): Adoption {
  const editor = editManifest(api)
  const { pkg, declared } = editor
  const service = declared['@vue/cli-service']
  let sources: Map<string, string> | undefined
  return {
    ...editor,
    packageManager,
    // After adoption, that name can only be a stand-in.
    hasVueCli: service !== undefined && !(pkg.vueCli && service.startsWith('file:')),
    cliVersion: lowest(service)?.[0] ?? 5,
    plugins: Object.keys(declared).flatMap(
      (name) => /^@vue\/cli-plugin-(.+)/.exec(name)?.[1] ?? [],
    ),
    config: readBuildConfig(api.tree, pkg),
    sources: () => (sources ??= readSources(api.tree)),
  }
}
