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

function parse(file: string, text: string): Jsconfig {
  const outsideStrings = (source: string, pattern: string): string =>
    source.replace(new RegExp(String.raw`("(?:\\.|[^"\\])*")|${pattern}`, 'g'), '$1')
  const json = outsideStrings(outsideStrings(text, String.raw`//.*|/\*[^]*?\*/`), ',(?=\\s*[}\\]])')
  try {
    return (JSON.parse(json.trim() || '{}') as Jsconfig | null) ?? {}
  } catch (error) {
    throw Object.assign(new Error(`${file} is not valid JSON: ${(error as Error).message}`), {
      code: 'BAD_JSCONFIG',
      hint: 'Correct it, so that its paths can be carried over to tsconfig.json.',
    })
  }
}

type Options = NonNullable<Jsconfig['compilerOptions']> & { pathsBase?: string }

function readOptions(tree: Tree, file: string, trail: string[] = []): Options {
  const text = trail.includes(file) || file.startsWith('..') ? undefined : tree.read(file)
  const { extends: bases = [], compilerOptions: own = {} } = parse(file, text ?? '')
  const dir = posix.dirname(file)
  const inherited = [bases]
    .flat()
    .filter((base) => base.startsWith('.'))
    .map((base) => posix.join(dir, base.replace(/(\.json)?$/, '.json')))
    .map((base) => readOptions(tree, base, [...trail, file]))
  const places = {
    ...(own.baseUrl !== undefined && { baseUrl: posix.join(dir, own.baseUrl) }),
    ...(own.paths && { pathsBase: dir }),
  }
  return Object.assign({}, ...inherited, own, places) as Options
}

/** What tsconfig.json has to take over. TypeScript 6 refuses `baseUrl`, so it becomes paths. */
export function readJsconfig(tree: Tree): { paths: Paths; settings: Record<string, unknown> } {
  const options = readOptions(tree, 'jsconfig.json')
  const { baseUrl, pathsBase = '.' } = options
  const fromRoot = (target: string): string =>
    posix.join(baseUrl ?? pathsBase, target).replace(/^(?!\.\.\/)/, './')
  const given = { ...(baseUrl !== undefined && { '*': ['*'] }), ...options.paths }
  const paths = Object.entries(given).map(([name, list]) => [name, [list].flat().map(fromRoot)])
  return {
    paths: { '@/*': ['./src/*'], ...(Object.fromEntries(paths) as Paths) },
    settings: Object.fromEntries(Object.entries(options).filter(([key]) => CARRIED.includes(key))),
  }
}
