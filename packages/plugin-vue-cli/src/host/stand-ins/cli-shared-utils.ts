// The members of @vue/cli-shared-utils that plugins use. The package itself brings some 100 others.
import { spawnSync } from 'node:child_process'
import { EventEmitter } from 'node:events'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { ToolError } from '@tool/shared-utils'
import chalk from 'chalk'
import execa from 'execa'
import semver from 'semver'
import { manifestIn, resolveFrom } from '../modules/require-guest.ts'
import {
  isOfficialPlugin,
  isPlugin,
  matchesPluginId,
  resolvePluginId,
  toShortPluginId,
} from '../plugin-names.ts'

type Nested = Record<string, unknown>

const printer =
  (label: string, stream: 'stdout' | 'stderr' = 'stdout') =>
  (message: unknown = '', tag?: string): void =>
    void process[stream].write(`${[label, tag, String(message)].filter(Boolean).join(' ')}\n`)

const log = printer('')
const nothing = (): void => {}
const inProject = (file: string) => (dir: string) => fs.existsSync(path.join(dir, file))

function versionOf(program: string): string | undefined {
  const options = { encoding: 'utf8', shell: process.platform === 'win32' } as const
  const { status, stdout } = spawnSync(program, ['--version'], options)
  return status === 0 ? stdout.trim() : undefined
}

const hasPnpmVersionOrLater = (version: string): boolean =>
  semver.gte(semver.coerce(versionOf('pnpm')) ?? '0.0.0', version)

const resolveModule = (request: string, dir: string) => resolveFrom(path.resolve(dir), request)

function clearModule(request: string, dir: string): void {
  delete createRequire(import.meta.url).cache[resolveModule(request, dir) ?? '']
}

function loadModule(request: string, dir: string, afresh = false): unknown {
  const file = resolveModule(request, dir)
  if (afresh) clearModule(request, dir)
  return file && createRequire(path.resolve(dir, 'package.json'))(request)
}

/** The object that holds the last key of a dotted path, and that key. */
function holderOf(target: Nested, dotted: string, create = false): [Nested | undefined, string] {
  const keys = dotted.split('.')
  const last = keys.pop() ?? ''
  const step = (at: Nested | undefined, key: string) =>
    (at && create ? (at[key] ??= {}) : at?.[key]) as Nested | undefined
  return [keys.reduce(step, target), last]
}

const absent = (name: string) => (): never => {
  throw new ToolError(`This plugin uses ${name} of @vue/cli-shared-utils, which is not built in.`, {
    code: 'MISSING_PACKAGE',
    hint: 'Add @vue/cli-shared-utils to your devDependencies.',
  })
}

const members: Record<string, unknown> = {
  isPlugin,
  isOfficialPlugin,
  matchesPluginId,
  resolvePluginId,
  toShortPluginId,
  chalk,
  execa,
  semver,
  log,
  info: printer(chalk.cyan('info')),
  done: printer(chalk.green('done')),
  warn: printer(chalk.yellow('warning'), 'stderr'),
  error: printer(chalk.red('error'), 'stderr'),
  events: new EventEmitter(),
  clearConsole: (title?: string) => title && log(title),
  logWithSpinner: (symbol: string, message?: string) => log(message ?? symbol),
  failSpinner: printer(chalk.red('error'), 'stderr'),
  stopSpinner: nothing,
  pauseSpinner: nothing,
  resumeSpinner: nothing,
  isWindows: process.platform === 'win32',
  isMacintosh: process.platform === 'darwin',
  isLinux: process.platform === 'linux',
  hasGit: () => versionOf('git') !== undefined,
  hasYarn: () => versionOf('yarn') !== undefined,
  hasPnpmVersionOrLater,
  hasPnpm3OrLater: () => hasPnpmVersionOrLater('3.0.0'),
  hasProjectGit: (cwd: string) => spawnSync('git', ['status'], { cwd }).status === 0,
  hasProjectYarn: inProject('yarn.lock'),
  hasProjectPnpm: inProject('pnpm-lock.yaml'),
  hasProjectNpm: inProject('package-lock.json'),
  resolveModule,
  loadModule,
  clearModule,
  resolvePkg: manifestIn,
  getPluginLink: (id: string) => `https://www.npmjs.com/package/${id}`,
  get(target: Nested, dotted: string): unknown {
    const [holder, key] = holderOf(target, dotted)
    return holder?.[key]
  },
  set(target: Nested, dotted: string, value: unknown): void {
    const [holder = {}, key] = holderOf(target, dotted, true)
    holder[key] = value
  },
  unset(target: Nested, dotted: string): void {
    const [holder, key] = holderOf(target, dotted)
    delete holder?.[key]
  },
  exit(code: number): void {
    if (code > 0) throw new Error(`The plugin stopped with the exit code ${code}.`)
  },
  // Its messages are for `vue ui`, which is never there to listen.
  IpcMessenger: class {
    connect = nothing
    disconnect = nothing
    send = nothing
    on = nothing
    off = nothing
  },
  openBrowser: (url: string) => log(`Open ${url}`),
  createSchema: absent('createSchema'),
  validate: absent('validate'),
  validateSync: absent('validateSync'),
  launch: absent('launch'),
  request: { get: absent('request') },
}

export default members
