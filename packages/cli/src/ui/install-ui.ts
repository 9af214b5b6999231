import fs from 'node:fs'
import path from 'node:path'
import { findPackageDir, findProjectRoot, readManifest, renamePath } from '@tool/shared-utils'
import { CLI_VERSION } from '../cli-version.ts'
import type { Context } from '../context.ts'
import { createPackages } from '../package-managers/packages.ts'
import { readPacks } from '../plugins/packs.ts'
import { unpackTarball } from '../plugins/unpack-tarball.ts'

const UI_ID = '@tool/ui'
const UI_RANGE = '^1.0.0'

async function download(context: Context, dir: string): Promise<string> {
  const root = findProjectRoot(context.cwd) ?? context.cwd
  const packages = await createPackages(context, { manager: 'npm', root })
  return packages.pack(dir, `${UI_ID}@${UI_RANGE}`)
}

/** The folder of the UI's package. It has no dependencies, so installing it is unpacking it. */
export async function installUi(context: Context, home: string): Promise<string> {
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
