import { once } from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import {
  findPackageDir,
  findPluginEntry,
  findProjectRoot,
  readManifest,
  renamePath,
} from '@tool/shared-utils'
import { readPacks } from '../plugins/packs.ts'
import { unpackTarball } from '../plugins/unpack-tarball.ts'
import { CLI_VERSION } from '../system/cli-version.ts'
import type { Context } from '../system/context.ts'
import { createPackages } from '../system/package-managers/package-manager.ts'
import { settingsFile } from '../system/settings/settings.ts'

const UI_ID = '@tool/ui'
const UI_RANGE = '^1.0.0'

async function download(context: Context, dir: string): Promise<string> {
  const root = findProjectRoot(context.cwd) ?? context.cwd
  const packages = await createPackages(context, { manager: 'npm', root })
  return packages.pack(dir, `${UI_ID}@${UI_RANGE}`)
}

/** The folder of the UI's package. It has no dependencies, so installing it is unpacking it. */
async function installUi(context: Context, home: string): Promise<string> {
  const pack = readPacks(context.packsDir)?.get(UI_ID)
  // Whoever installs the UI beside the CLI chooses its version.
  const beside = pack ? undefined : findPackageDir(UI_ID, import.meta.dirname)
  if (beside) return beside
  const name = pack ? path.basename(pack.file, '.tgz') : `for-cli-${CLI_VERSION}`
  const dir = path.join(home, 'packages', name)
  if (readManifest(dir)) return dir

  context.logger.info(`Installing ${UI_ID} in ${home}`)
  fs.mkdirSync(path.dirname(dir), { recursive: true })
  const scratch = fs.mkdtempSync(`${dir}-`)
  try {
    unpackTarball(pack?.file ?? (await download(context, scratch)), path.join(scratch, 'package'))
    // Another launch may have been quicker.
    if (!readManifest(dir)) renamePath(path.join(scratch, 'package'), dir)
    return dir
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true })
  }
}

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
