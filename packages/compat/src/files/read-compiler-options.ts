import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { readJsonObject } from '@tool/shared-utils'
import type { Settings } from '../values/settings.ts'

function findBase(request: string, from: string): string[] {
  return ['', '.json', '/tsconfig.json'].flatMap((suffix) => {
    try {
      const file = createRequire(from).resolve(request + suffix)
      return file.endsWith('.json') ? file : []
    } catch {
      // The service reports a base that no spelling finds.
      return []
    }
  })
}

function read(file: string, trail: string[]): Settings {
  if (trail.includes(file)) return {}
  const { extends: bases = [], compilerOptions } = readJsonObject(file) ?? {}
  const inherited = [bases]
    .flat()
    .flatMap((request) => findBase(String(request), file).slice(0, 1))
    .map((base) => read(base, [...trail, file]))
  const own = { ...(compilerOptions as Settings) }
  if (typeof own.baseUrl === 'string') own.baseUrl = path.resolve(file, '..', own.baseUrl)
  return Object.assign({}, ...inherited, own) as Settings
}

/** Those of tsconfig.json or jsconfig.json, with what it extends. `baseUrl` is absolute. */
export function readCompilerOptions(root: string): Settings {
  const files = ['tsconfig.json', 'jsconfig.json'].map((name) => path.join(root, name))
  const file = files.find((name) => fs.existsSync(name))
  return file ? read(file, []) : {}
}
