import fs from 'node:fs'
import path from 'node:path'
import { readText } from '@tool/shared-utils'
import type { EnvVariable } from '../types/plugin-api.ts'
import { resolveEnv } from './expand-variables.ts'

const STANDARD_MODES = ['development', 'production', 'test']

/** The env files of a mode, lowest priority first, unless a plugin chooses others. */
export const standardEnvFiles = (mode: string): string[] => [
  '.env',
  '.env.local',
  `.env.${mode}`,
  `.env.${mode}.local`,
]

interface EnvRequest {
  /** Without it, no file is read. */
  root: string | undefined
  mode: string
  /** The mode that the command has when none is given. */
  defaultMode: string | undefined
  /** The env files to read, lowest priority first. */
  names: string[]
  files: Set<string>
  /** A plugin's own rule for `NODE_ENV`. `given` is the shell's value, else the env files'. */
  nodeEnv?: (given: string | undefined) => string | undefined
}

export interface AppliedEnv {
  nodeEnv: string
  variables: Record<string, EnvVariable>
  /** Puts `process.env` back as it was. */
  withdraw: () => void
  /** Applies the variables again after a `withdraw`. */
  restore: () => void
}

function assign(values: Record<string, string | undefined>): void {
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined) delete process.env[name]
    else process.env[name] = value
  }
}

/** Loads a mode's env files into `process.env`, where config files and plugins expect them. */
export function applyEnv(request: EnvRequest): AppliedEnv {
  const { root, mode, defaultMode = '', names, files, nodeEnv } = request
  const sources = names.flatMap((name) => {
    if (root === undefined) return []
    const file = path.resolve(root, name)
    // `.env` is also a common name for a Python virtual environment.
    if (fs.statSync(file, { throwIfNoEntry: false })?.isDirectory()) return []
    files.add(file)
    return { name, text: readText(file) ?? '' }
  })
  const inFiles = resolveEnv(sources, process.env).NODE_ENV
  const chosen = nodeEnv?.(process.env.NODE_ENV || inFiles?.value)
  const usual = [mode, defaultMode].find((name) => STANDARD_MODES.includes(name)) ?? 'production'
  const NODE_ENV =
    !chosen && usual !== mode && inFiles?.value
      ? inFiles
      : { value: chosen || usual, source: `mode ${mode}` }
  // Once more, since a value may refer to `$NODE_ENV`.
  const variables = { ...resolveEnv(sources, process.env, NODE_ENV.value), NODE_ENV }
  const entries = Object.entries(variables)
  const before = Object.fromEntries(entries.map(([name]) => [name, process.env[name]]))
  const after = Object.fromEntries(entries.map(([name, { value }]) => [name, value]))
  assign(after)
  return {
    nodeEnv: NODE_ENV.value,
    variables,
    withdraw: () => assign(before),
    restore: () => assign(after),
  }
}
