import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { findImports, packageOf } from '@tool/internal/imports'
import { ancestors, findPackageDir, realPath } from '@tool/shared-utils'
import { builtFile } from '../../core/own-files.ts'
import type { RawConfig } from '../../core/types/chain.ts'
import type { PluginAPI } from '../../core/types/plugin-api.ts'
import { stampOf } from './inputs.ts'

/** The inputs that all tasks share and that no engine tracks, such as config files and env. */
export interface Setup {
  digest: string
  /** Whether a config file may take values from other files, programs or the clock. */
  readsExternalState: boolean
  configFiles: string[]
  /** The folders of the service, of plugins, and of the packages that config files import. */
  packages: string[]
}

/** These differ between two terminals. They count only where a config file names them. */
const SESSION_VARIABLE =
  /^(_|OLDPWD|PWD|INIT_CWD|SHLVL|COLUMNS|LINES|WINDOWID|GPG_TTY|STY|SECURITYSESSIONID|(TERM|ITERM|TMUX|SSH|XDG_SESSION|DBUS|VSCODE|WT|KITTY|WEZTERM|GNOME_TERMINAL|KONSOLE|STARSHIP|ATUIN)(_.*)?|TOOL_UI_IPC|TURBO_HASH|NX_TASK_HASH)$/

const INSTALL_RECORDS = [
  'package.json',
  'package-lock.json',
  'pnpm-lock.yaml',
  'yarn.lock',
  'bun.lock',
  'node_modules/.package-lock.json',
]

const SCRIPT = /\.[cm]?[jt]s$/
const EXTERNAL_STATE =
  /['"](node:)?(fs|child_process|os)\b|\b(Date|random\w*|fetch|execa|glob\w*)\b/

function textOf(file: string): string | undefined {
  try {
    return fs.readFileSync(file, 'latin1')
  } catch {
    return undefined
  }
}

export function readSetup({ context, bundler, listCacheableLoaders }: PluginAPI): Setup {
  const { root, pkg, mode, command, args } = context
  const configFiles = [...context.configFiles].sort()
  const texts = configFiles.map((file) => [file, textOf(file)] as const)
  const scripts = texts.flatMap(([file, text]) => (SCRIPT.test(file) && text) || []).join('\n')
  const env = Object.entries(process.env)
    .filter(([name]) => !SESSION_VARIABLE.test(name) || (name !== '_' && scripts.includes(name)))
    .sort()
  const locate = (name: string): string[] => {
    const dir = findPackageDir(name, root)
    return dir ? [realPath(dir)] : []
  }
  const names = Object.keys({ ...pkg.dependencies, ...pkg.devDependencies })
  const imported = findImports(scripts).flatMap((request) => packageOf(request) ?? [])
  const plugins = names.filter((name) => /plugin/.test(name) && !/eslint|babel/.test(name))
  const packages = [path.dirname(builtFile('')), ...[...imported, ...plugins].flatMap(locate)]
  const records = ancestors(root).flatMap((dir) =>
    INSTALL_RECORDS.map((name) => path.join(dir, name)),
  )
  const facts = [
    [process.version, process.platform, process.arch, process.execArgv, process.cwd()],
    [root, bundler.name, mode, command, args, env, texts],
    listCacheableLoaders().map(String),
    records.map(textOf),
    names.flatMap(locate).map((dir) => [dir, stampOf(path.join(dir, 'package.json'))]),
  ]
  return {
    digest: createHash('sha256').update(JSON.stringify(facts)).digest('hex'),
    readsExternalState: EXTERNAL_STATE.test(scripts),
    configFiles,
    packages: [...new Set(packages)],
  }
}

/** A config with more objects holds a plugin's runtime state, which is useless as a key. */
const MAX_OBJECTS = 50_000

/** The key of a task's cache. Nothing if the config may change without its key changing. */
export function cacheKey(config: RawConfig, setup: Setup): string | undefined {
  const parts = [setup.digest]
  const seen = new Map<object, number>()
  const queue: unknown[] = [config]
  let holdsFunction = false
  for (const value of queue) {
    if (typeof value === 'function') {
      holdsFunction = true
      parts.push(Function.prototype.toString.call(value))
    } else if (typeof value !== 'object' || value === null) {
      parts.push(`${typeof value} ${String(value)}`)
    } else if (seen.has(value)) {
      parts.push(`seen ${seen.get(value)}`)
    } else {
      if (seen.set(value, seen.size).size > MAX_OBJECTS) return undefined
      const { label, children } = open(value)
      parts.push(label)
      for (const child of children) queue.push(child)
    }
  }
  // A function's text does not show what it has closed over.
  if (holdsFunction && setup.readsExternalState) return undefined
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 20)
}

function open(value: object): { label: string; children: unknown[] } {
  if (value instanceof RegExp || value instanceof URL) return { label: `${value}`, children: [] }
  if (value instanceof Date) return { label: 'Date', children: [value.getTime()] }
  if (value instanceof Uint8Array) {
    return { label: 'bytes', children: [Buffer.from(value).toString('base64')] }
  }
  if (value instanceof Map || value instanceof Set) {
    return { label: `collection ${value.size}`, children: [...value] }
  }
  // By descriptor, since a getter may load code or throw.
  const fields = Object.entries(Object.getOwnPropertyDescriptors(value))
  const type = (Object.getPrototypeOf(value) as object | null)?.constructor?.name
  return {
    label: JSON.stringify([type, fields.map(([name]) => name)]),
    children: fields.map(
      ([, field]): unknown => field.value ?? Reflect.get(field, 'get') ?? field.value,
    ),
  }
}
