import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import type { Packages } from '../package-managers/packages.ts'
import { makeScratchProject } from '../package-managers/scratch-project.ts'
import { lendPackages } from './lend-packages.ts'
import type { Packs } from './packs.ts'

/** Temporary folders for plugins that must run before the project installs them. */
export interface Staging {
  /** A new, empty folder. Code in it can import what the project has installed. */
  folder: () => string
  /** A new folder in which a package manager has the project's registry settings. */
  project: () => string
  dispose: () => void
}

interface StagingOptions {
  root: string
  packs: Packs | undefined
  packages: Pick<Packages, 'manager'>
}

const LIBRARIES = ['@tool/shared-utils', '@tool/generator-api']

/** A plugin that depends on an official package gets our copy, never a registry's. */
function pinOfficial(dir: string, manager: Packages['manager'], packs: Packs = new Map()) {
  const overrides = Object.fromEntries([...packs].map(([name, { file }]) => [name, `file:${file}`]))
  // Yarn 1 fetches the dependencies of every resolution, used or not. So it gets empty packages
  // in place of the service and the plugins, which no generator imports.
  const resolutions = { ...overrides }
  for (const [name, { version }] of packs) {
    if (LIBRARIES.includes(name)) continue
    const empty = path.join(dir, 'empty', name)
    fs.mkdirSync(empty, { recursive: true })
    fs.writeFileSync(path.join(empty, 'package.json'), JSON.stringify({ name, version }))
    resolutions[name] = `file:${empty}`
  }
  return manager === 'pnpm' ? { overrides, pnpm: { overrides } } : { overrides, resolutions }
}

export function createStaging({ root, packs, packages }: StagingOptions): Staging {
  let home: string | undefined
  function folder(): string {
    if (!home) {
      home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'tool-plugins-')))
      lendPackages(root, home)
    }
    return fs.mkdtempSync(path.join(home, 'stage-'))
  }
  return {
    folder,
    project() {
      const dir = folder()
      return makeScratchProject(
        dir,
        packages.manager,
        root,
        pinOfficial(dir, packages.manager, packs),
      )
    },
    dispose() {
      if (home) fs.rmSync(home, { recursive: true, force: true, maxRetries: 3 })
    },
  }
}
