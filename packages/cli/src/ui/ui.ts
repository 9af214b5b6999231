import { once } from 'node:events'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { findPluginEntry } from '@tool/shared-utils'
import type { Context } from '../context.ts'
import { settingsFile } from '../settings/settings.ts'
import { installUi } from './install-ui.ts'

/** The flags of `tool ui`. */
export interface UiOptions {
  /** Must be free. Default: the first free one from 8000. */
  port?: number | string
  /** Default: loopback. */
  host?: string
  /** Opens no browser. */
  headless?: boolean
}

interface UiPackage {
  startUi: (options: object) => Promise<{ close: () => Promise<void> }>
}

/** Installs the UI if this is its first use, and runs it until `context.signal` aborts. */
export async function ui(context: Context, options: UiOptions = {}): Promise<void> {
  const { cwd, env, logger, packsDir, signal = new AbortController().signal } = context
  const home = path.join(path.dirname(settingsFile(context)), '.tool-ui')
  const entry = findPluginEntry(await installUi(context, home), 'main') ?? ''
  const { startUi } = (await import(pathToFileURL(entry).href)) as UiPackage
  const cli = new URL('index.js', import.meta.url).href
  const server = await startUi({ ...options, cwd, env, logger, packsDir, home, cli })
  if (!signal.aborted) await once(signal, 'abort')
  await server.close()
}
