import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { isInside, reportError } from '@tool/shared-utils'
import type { PluginAPI } from '../core/types/plugin-api.ts'
import { findUserFile, isScript, listImports } from '../core/user-files/import-user-file.ts'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
const GRACE_PERIOD = 5000

/** Turns the first signal to end the process into an abort. A second one ends it at once. */
export function abortOnSignal(): { signal: AbortSignal; release: () => void } {
  const controller = new AbortController()
  const release = (): void => SIGNALS.forEach((name) => process.off(name, onSignal))
  function onSignal(name: NodeJS.Signals): void {
    release()
    controller.abort()
    // A long compilation, or a handle that a plugin left open, must not keep the process alive.
    // Windows reports a closed console as SIGHUP, but cannot send that signal.
    const last = name === 'SIGHUP' ? 'SIGTERM' : name
    setTimeout(() => process.kill(process.pid, last), GRACE_PERIOD).unref()
  }
  for (const name of SIGNALS) process.on(name, onSignal)
  return { signal: controller.signal, release }
}

/** The contents of files, with `undefined` for those that cannot be read. */
type Snapshot = ReadonlyMap<string, string | undefined>

const INTERVAL = 200

function read(file: string): string | undefined {
  try {
    return fs.readFileSync(file, 'latin1')
  } catch {
    return undefined
  }
}

function takeSnapshot(files: Iterable<string>): Snapshot {
  return new Map([...files].map((file) => [file, read(file)]))
}

const changedSince = (snapshot: Snapshot): string[] =>
  [...snapshot].filter(([file, content]) => read(file) !== content).map(([file]) => file)

/**
 * Resolves with the files that differ from `snapshot`, or with none when `signal` aborts.
 * It polls: the files are few, some do not exist yet, and mounted folders send no events.
 */
async function waitForChange(snapshot: Snapshot, signal: AbortSignal): Promise<string[]> {
  let previous: Snapshot | undefined
  while (!signal.aborted) {
    const changed = changedSince(snapshot)
    // An editor may be half-way through saving, so a change must be stable for two polls.
    if (changed.length > 0 && previous && changedSince(previous).length === 0) return changed
    previous = changed.length > 0 ? takeSnapshot(snapshot.keys()) : undefined
    await sleep(INTERVAL, undefined, { signal }).catch(() => {})
  }
  return []
}

/** The config files, and the scripts that they import: a plugin may have named only its config. */
export function snapshotConfig(api: PluginAPI): Snapshot {
  const files = [...api.context.configFiles]
  const output = api.resolve(api.projectOptions.outputDir)
  const isSource = (file: string): boolean =>
    isScript(file) &&
    findUserFile(file) === file &&
    !file.split(path.sep).includes('node_modules') &&
    !isInside(output, file)
  const imported = files.filter(isSource).flatMap((script) => [...listImports(script)])
  return takeSnapshot([...files, ...imported.filter(isSource)])
}

/**
 * Reloads the project and calls `restart` whenever a config or env file changes, until `signal`.
 */
export async function restartOnConfigChange(
  { api, snapshot, signal }: { api: PluginAPI; snapshot: Snapshot; signal: AbortSignal },
  restart: (api: PluginAPI) => Promise<unknown>,
): Promise<void> {
  const { logger } = api
  for (;;) {
    // Compares with the contents from before the restart, so that a save during it restarts again.
    const now = [...snapshotConfig(api)]
    const watched = now.map(
      ([file, text]) => [file, snapshot.has(file) ? snapshot.get(file) : text] as const,
    )
    const changed = await waitForChange(new Map(watched), signal)
    if (signal.aborted) return
    const names = changed.map((file) => path.relative(api.context.root, file))
    logger.info(`${names.join(', ')} changed. Restarting.`)
    snapshot = snapshotConfig(api)
    try {
      api = await api.reload()
      await restart(api)
    } catch (error) {
      reportError(error, logger)
      logger.info('Waiting for the next save.')
    }
  }
}
