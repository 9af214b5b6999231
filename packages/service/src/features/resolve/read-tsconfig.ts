import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { parseJsonObject, readText, ToolError } from '@tool/shared-utils'
import { checkValue, type Shape } from '../../core/config/check-value.ts'
import type { ServiceContext } from '../../core/types/plugin-api.ts'

/** The compiler options that change how code is bundled. Paths are absolute. */
export interface CompilerOptions {
  baseUrl?: string | null
  paths?: Record<string, string[]> | null
  /** The folder of the file that has `paths`. */
  pathsBase?: string
  experimentalDecorators?: boolean
  emitDecoratorMetadata?: boolean
  useDefineForClassFields?: boolean
  verbatimModuleSyntax?: boolean
  jsxImportSource?: string
}

interface Tsconfig {
  extends?: string | string[]
  references?: { path: string }[]
  compilerOptions?: CompilerOptions
}

const SHAPES: Record<string, Shape> = {
  extends: { items: 'string', or: 'string|null' },
  references: { items: 'object', or: 'null' },
  compilerOptions: 'object|null',
}

const isFile = (file: string): boolean => fs.existsSync(file) && fs.statSync(file).isFile()

/** A path, or a package, as TypeScript finds it. */
function locate(request: string, from: string): string | undefined {
  const spellings = ['', '.json', '/tsconfig.json'].map((suffix) => request + suffix)
  if (/^\.\.?([\\/]|$)/.test(request) || path.isAbsolute(request)) {
    const dir = path.dirname(from)
    return spellings.map((name) => path.resolve(dir, name.replaceAll('\\', '/'))).find(isFile)
  }
  for (const name of spellings) {
    try {
      const file = createRequire(from).resolve(name)
      if (/\.jsonc?$/.test(file)) return file
    } catch {
      // The next spelling may exist.
    }
  }
  return undefined
}

function parse(file: string): Tsconfig {
  const text = readText(file) ?? ''
  // TypeScript takes a file without a value, which only marks the project's root.
  const isBlank = text.replace(/\/\/.*|\/\*[^]*?\*\//g, '').trim() === ''
  const config = isBlank ? {} : parseJsonObject(text, file)
  for (const [key, shape] of Object.entries(SHAPES)) checkValue(config[key], shape, { key, file })
  const { baseUrl, paths } = (config as Tsconfig).compilerOptions ?? {}
  // `null` takes back an inherited value.
  checkValue(baseUrl, 'string|null', { key: 'baseUrl', file })
  checkValue(paths ?? undefined, { values: { items: 'string' } }, { key: 'paths', file })
  return config
}

function read(file: string, context: ServiceContext, trail: string[]): CompilerOptions {
  if (trail.includes(file)) return {}
  context.configFiles.add(file)
  const config = parse(file)
  const dir = path.dirname(file)
  const inherited = [config.extends ?? []].flat().map((request) => {
    const base = locate(request, file)
    if (base) return read(base, context, [...trail, file])
    throw new ToolError(`${file} extends "${request}", which cannot be found.`, {
      code: 'BAD_TSCONFIG',
      file,
      hint: 'Install that package, or correct the path.',
    })
  })
  // A root file may only point at others in its folder, such as tsconfig.app.json.
  const referenced = (trail.length === 0 ? (config.references ?? []) : [])
    .map((reference) => locate(path.resolve(dir, String(reference.path)), file))
    .filter((other) => other !== undefined)
    .filter((other) => path.dirname(other) === dir)
    .map((other) => read(other, context, [file]))
  const own = { ...config.compilerOptions }
  if (typeof own.baseUrl === 'string')
    own.baseUrl = path.resolve(
      dir,
      own.baseUrl.replace('${configDir}', () => context.root),
    )
  if (own.paths) own.pathsBase = dir
  return Object.assign({}, ...referenced.reverse(), ...inherited, own) as CompilerOptions
}

/** The options of the project's tsconfig.json or jsconfig.json, with what it extends. */
export function readTsconfig(context: ServiceContext): CompilerOptions {
  const files = ['tsconfig.json', 'jsconfig.json'].map((name) => path.join(context.root, name))
  for (const file of files) context.configFiles.add(file)
  const file = files.find((candidate) => fs.existsSync(candidate))
  return file ? read(file, context, []) : {}
}
