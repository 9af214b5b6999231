import path from 'node:path'
import { isInside, reportError } from '@tool/shared-utils'
import { findUserFile, isScript, listImports } from '../config/list-imports.ts'
import type { PluginAPI } from '../types/plugin-api.ts'
import { takeSnapshot, waitForChange, type Snapshot } from './wait-for-change.ts'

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

/** Reloads the project and calls `restart` whenever a config or env file changes, until `signal`. */
export async function followConfig(
  { api, snapshot, signal }: { api: PluginAPI; snapshot: Snapshot; signal: AbortSignal },
  restart: (api: PluginAPI) => Promise<unknown>,
): Promise<void> {
  const { logger } = api
  for (;;) {
    // The older contents win, so that a save during the restart brings another one.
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
