import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { readJsonObject, ToolError } from '@tool/shared-utils'
import type { ServiceContext } from '../types/plugin-api.ts'

/** The compiler options that change how code is bundled. Paths are absolute. */
export interface CompilerOptions {
  baseUrl?: string
  paths?: Record<string, string[]>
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

function locate(request: string, from: string): string | undefined {
  for (const suffix of ['', '.json', '/tsconfig.json']) {
    try {
      const file = createRequire(from).resolve(request + suffix)
      if (file.endsWith('.json')) return file
    } catch {
      // The next spelling may exist.
    }
  }
  return undefined
}

function read(file: string, context: ServiceContext, trail: string[]): CompilerOptions {
  if (trail.includes(file)) return {}
  context.configFiles.add(file)
  const config: Tsconfig = readJsonObject(file) ?? {}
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
    .map((reference) => locate(path.resolve(dir, reference.path), file))
    .filter((other) => other !== undefined)
    .filter((other) => path.dirname(other) === dir)
    .map((other) => read(other, context, [file]))
  const own = { ...config.compilerOptions }
  if (own.baseUrl)
    own.baseUrl = path.resolve(dir, own.baseUrl.replace('${configDir}', context.root))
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
