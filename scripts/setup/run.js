import { spawnSync } from 'node:child_process'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = path.resolve(fileURLToPath(import.meta.url), '../../..')
export const cacheDir = path.join(root, '.cache')

// npm hands these to its scripts, and they would redirect or hollow out a nested install.
const INHERITED_NPM_SETTING =
  /^npm_config_(global|location|prefix|global_prefix|local_prefix|omit|production|dry_run|json)$/i

export function nestedEnv() {
  const entries = Object.entries(process.env)
  return Object.fromEntries(entries.filter(([name]) => !INHERITED_NPM_SETTING.test(name)))
}

/**
 * Runs a program to its end, and stops this script if it fails. `quiet` holds the output back
 * until then, because standard output belongs to the CLI or to `npm pack`.
 */
export function run(file, args, { quiet = false, ...options } = {}) {
  const result = spawnSync(file, args, {
    cwd: root,
    env: nestedEnv(),
    stdio: quiet ? ['ignore', 'pipe', 'pipe'] : 'inherit',
    maxBuffer: Infinity,
    ...options,
  })
  if (result.status === 0) return
  if (quiet) process.stderr.write(`${result.stdout ?? ''}${result.stderr ?? ''}`)
  if (result.error) console.error(`Could not run ${file}: ${result.error.message}`)
  process.exit(result.status ?? 1)
}

/** Runs a script of an installed package with this Node, which needs no shell on any platform. */
export function runInstalled(script, args, options) {
  run(process.execPath, [path.join(root, 'node_modules', script), ...args], options)
}
