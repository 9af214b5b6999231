import fs from 'node:fs'
import path from 'node:path'
import process from 'node:process'
import { parse } from 'dotenv'
import { expand } from 'dotenv-expand'

const STANDARD_MODES = ['development', 'production', 'test']

/**
 * Reads a mode's env files into `process.env`. Later files win, and the shell beats them all.
 * Returns the variables that client code may see, also as source code for DefinePlugin.
 */
export function loadEnv(root, mode, isServing) {
  const parsed = {}
  for (const name of ['.env', '.env.local', `.env.${mode}`, `.env.${mode}.local`]) {
    const file = path.join(root, name)
    if (fs.statSync(file, { throwIfNoEntry: false })?.isFile()) {
      Object.assign(parsed, parse(fs.readFileSync(file)))
    }
  }
  const fallback = parsed.NODE_ENV ?? (isServing ? 'development' : 'production')
  process.env.NODE_ENV = STANDARD_MODES.includes(mode) ? mode : fallback
  expand({ parsed })

  const names = Object.keys(process.env).filter((name) => /^(TOOL_APP_|NODE_ENV$)/.test(name))
  const each = (toValue) => Object.fromEntries(names.sort().map((name) => [name, toValue(name)]))
  return {
    env: each((name) => process.env[name]),
    quotedEnv: each((name) => JSON.stringify(process.env[name])),
  }
}
