import { isUtf8 } from 'node:buffer'
import { posix } from 'node:path'
import type { Tree } from '@tool/generator-api'

type Paths = Record<string, string[]>

interface Jsconfig {
  extends?: string | string[]
  compilerOptions?: Record<string, unknown> & { baseUrl?: string; paths?: Paths }
}

/** The settings that change how the service builds. */
const CARRIED = [
  'experimentalDecorators',
  'emitDecoratorMetadata',
  'useDefineForClassFields',
  'jsxImportSource',
]

const badJsconfig = (message: string): Error =>
  Object.assign(new Error(message), {
    code: 'BAD_JSCONFIG',
    hint: 'Correct it, so that its paths can be carried over to tsconfig.json.',
  })

// A generator runs before any install, so it has the tree's decoder but not the JSON parser.
function parse(tree: Tree, file: string): Jsconfig {
  const text = tree.read(file) ?? ''
  const bytes = tree.readBytes(file) ?? new Uint8Array()
  const outsideStrings = (source: string, pattern: string): string =>
    source.replace(new RegExp(String.raw`("(?:\\.|[^"\\])*")|${pattern}`, 'g'), '$1')
  const json = outsideStrings(outsideStrings(text, String.raw`//.*|/\*[^]*?\*/`), ',(?=\\s*[}\\]])')
  const isLegacy = !isUtf8(bytes) && !bytes.includes(0)
  if (isLegacy && /\P{ASCII}/u.test(json)) throw badJsconfig(`${file} is not UTF-8 or UTF-16 text.`)
  try {
    return (JSON.parse(json.trim() || '{}') as Jsconfig | null) ?? {}
  } catch (error) {
    throw badJsconfig(`${file} is not valid JSON: ${(error as Error).message}`)
  }
}

type Options = NonNullable<Jsconfig['compilerOptions']> & { pathsBase?: string }

/** A path of the config, from the project's root. TypeScript takes either kind of slash. */
function locate(dir: string, written: string): string {
  const path = written.replaceAll('\\', '/')
  const fromRoot = path.replace(/^\$\{configDir}/, '.')
  return posix.join(fromRoot === path ? dir : '.', fromRoot)
}

function readOptions(tree: Tree, file: string, trail: string[] = []): Options {
  if (trail.includes(file) || file.startsWith('..')) return {}
  const { extends: bases = [], compilerOptions: own = {} } = parse(tree, file)
  const dir = posix.dirname(file)
  const inherited = [bases]
    .flat()
    .filter((base) => base.startsWith('.'))
    .map((base) => locate(dir, base.replace(/(\.json)?$/, '.json')))
    .map((base) => readOptions(tree, base, [...trail, file]))
  const places = {
    ...(own.baseUrl !== undefined && { baseUrl: locate(dir, own.baseUrl) }),
    ...(own.paths && { pathsBase: dir }),
  }
  return Object.assign({}, ...inherited, own, places) as Options
}

/** What tsconfig.json has to take over. TypeScript 6 refuses `baseUrl`, so it becomes paths. */
export function readJsconfig(tree: Tree): { paths: Paths; settings: Record<string, unknown> } {
  const options = readOptions(tree, 'jsconfig.json')
  const { baseUrl, pathsBase = '.' } = options
  const fromRoot = (target: string): string =>
    locate(baseUrl ?? pathsBase, target).replace(/^(?!\.\.\/)/, './')
  const given = { ...(baseUrl !== undefined && { '*': ['*'] }), ...options.paths }
  const paths = Object.entries(given).map(([name, list]) => [name, [list].flat().map(fromRoot)])
  return {
    paths: { '@/*': ['./src/*'], ...(Object.fromEntries(paths) as Paths) },
    settings: Object.fromEntries(Object.entries(options).filter(([key]) => CARRIED.includes(key))),
  }
}
