import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import os from 'node:os'
import path from 'node:path'
import { inspect } from 'node:util'
import { deserialize } from 'node:v8'
import { ToolError, type ToolErrorDetails } from '@tool/shared-utils'
import type { Compiler, WebpackPluginInstance } from 'webpack'
import { builtFile } from '../../core/own-files.ts'
import type { RawConfig } from '../../core/types/chain.ts'

export type Reply =
  { config: object; lost: string[] } | { error: ToolErrorDetails & { message: string } }

type PluginClass = new (...args: unknown[]) => WebpackPluginInstance

function resolveInChildProcess(): Reply {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'tool-config-'))
  const file = path.join(dir, 'reply')
  try {
    execFileSync(process.execPath, [builtFile('send-config.js'), file], {
      stdio: ['ignore', 'ignore', 'pipe'],
      // In an editor, `execPath` may be Electron.
      env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
    })
    return deserialize(fs.readFileSync(file)) as Reply
  } finally {
    fs.rmSync(dir, { recursive: true, force: true })
  }
}

/**
 * Makes plugins that were added by module path usable. Each loads only when a compiler applies it.
 */
function restorePlugins(list: unknown[] = []): void {
  for (const item of list as { __pluginPath?: string; args: unknown[]; apply?: unknown }[]) {
    const file = item?.__pluginPath
    if (!file) continue
    item.apply = (compiler: Compiler) =>
      new (createRequire(import.meta.url)(file) as PluginClass)(...item.args).apply(compiler)
  }
}

function readConfig(): RawConfig {
  const reply = resolveInChildProcess()
  if ('error' in reply) throw new ToolError(reply.error.message, reply.error)
  const config: RawConfig = reply.config
  restorePlugins(config.plugins)
  restorePlugins(config.optimization?.minimizer)
  if (reply.lost.length === 0) return config
  // Reading an incomplete config does no harm, but a build from it would be wrong.
  const apply = (): never => {
    throw new ToolError(`A config from require() lacks ${reply.lost.join(', ')}.`, {
      code: 'INCOMPLETE_CONFIG',
      hint: 'To build, import @tool/service/webpack.config and await its default export.',
    })
  }
  return { ...config, plugins: [{ apply }, ...(config.plugins ?? [])] }
}

/** The first task's config, for callers that cannot wait. It is resolved when it is first read. */
export function configAsData(): RawConfig {
  let isRead = false
  const target: RawConfig = {}
  const read = (): RawConfig => {
    if (!isRead) Object.assign(target, readConfig())
    isRead = true
    return target
  }
  Object.defineProperty(target, inspect.custom, {
    value: () => ({ ...read() }),
    configurable: true,
  })
  return new Proxy(target, {
    get: (_, key): unknown => Reflect.get(read(), key),
    set: (_, key, value) => Reflect.set(read(), key, value),
    has: (_, key) => key in read(),
    ownKeys: () => Object.keys(read()),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(read(), key),
  })
}
