import { isUtf8 } from 'node:buffer'
import { posix } from 'node:path'
import type { Tree } from '@tool/generator-api'
import {
  mergeCompilerOptions,
  type CompilerOptions,
  type Tsconfig,
} from '@tool/internal/compiler-options'

type Paths = Record<string, string[]>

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
function parse(tree: Tree, file: string): Tsconfig {
  const text = tree.read(file) ?? ''
  const bytes = tree.readBytes(file) ?? new Uint8Array()
  const outsideStrings = (source: string, pattern: string): string =>
    source.replace(new RegExp(String.raw`("(?:\\.|[^"\\])*")|${pattern}`, 'g'), '$1')
  const json = outsideStrings(outsideStrings(text, String.raw`//.*|/\*[^]*?\*/`), ',(?=\\s*[}\\]])')
  const isLegacy = !isUtf8(bytes) && !bytes.includes(0)
  if (isLegacy && /\P{ASCII}/u.test(json)) throw badJsconfig(`${file} is not UTF-8 or UTF-16 text.`)
  try {
    return (JSON.parse(json.trim() || '{}') as Tsconfig | null) ?? {}
  } catch (error) {
    throw badJsconfig(`${file} is not valid JSON: ${(error as Error).message}`)
  }
}

/** A path of the config, from the project's root. TypeScript takes either kind of slash. */
function locate(dir: string, written: string): string {
  const path = written.replaceAll('\\', '/')
  const fromRoot = path.replace(/^\$\{configDir}/, '.')
  return posix.join(fromRoot === path ? dir : '.', fromRoot)
}

function readOptions(tree: Tree): CompilerOptions {
  return mergeCompilerOptions('jsconfig.json', {
    read: (file) => parse(tree, file),
    // The tree has neither packages nor files above the project.
    findBase(request, from) {
      const base = locate(posix.dirname(from), request.replace(/(\.json)?$/, '.json'))
      return request.startsWith('.') && !base.startsWith('..') ? base : undefined
    },
    resolve: (written, from) => locate(posix.dirname(from), written),
  })
}

/** What tsconfig.json has to take over. TypeScript 6 refuses `baseUrl`, so it becomes paths. */
export function readJsconfig(tree: Tree): { paths: Paths; settings: Record<string, unknown> } {
  const options = readOptions(tree)
  const { baseUrl, pathsBase = '.' } = options
  const fromRoot = (target: string): string =>
    locate(baseUrl ?? pathsBase, target).replace(/^(?!\.\.\/)/, './')
  const given = { ...(typeof baseUrl === 'string' && { '*': ['*'] }), ...options.paths }
  const paths = Object.entries(given).map(([name, list]) => [name, [list].flat().map(fromRoot)])
  return {
    paths: { '@/*': ['./src/*'], ...(Object.fromEntries(paths) as Paths) },
    settings: Object.fromEntries(Object.entries(options).filter(([key]) => CARRIED.includes(key))),
  }
}
