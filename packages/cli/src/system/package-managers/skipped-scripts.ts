import fs from 'node:fs'
import path from 'node:path'
import { toText } from '@tool/generator-api/internal'
import { isRecord, messageOf, readBytes, type Logger } from '@tool/shared-utils'
import { parse } from 'yaml'
import { readPnpmWorkspace } from './find-workspace.ts'
import type { InstallPolicy } from './install-policy.ts'
import { PNPM_SETTINGS, setPnpmEntries } from './pnpm-settings.ts'

/** Packages that official plugins can bring, and that work without their install script. */
export const NEEDS_NO_SCRIPT: string[] = [
  '@parcel/watcher',
  '@swc/core',
  'core-js',
  'core-js-pure',
  'esbuild',
  'vue-demi',
]

interface PnpmInstall {
  root: string
  /** The project, or its workspace. */
  top: string
  logger: Logger
  policy: () => Promise<InstallPolicy>
  write: (file: string, content: Buffer) => void
  install: (flags: string[]) => Promise<unknown>
}

/** The packages whose script pnpm skipped because nobody had allowed or denied it. */
function listUndecided(top: string): string[] {
  const state: unknown = parse(
    String(readBytes(path.join(top, 'node_modules/.modules.yaml')) ?? ''),
  )
  const skipped = isRecord(state) && Array.isArray(state.ignoredBuilds) ? state.ignoredBuilds : []
  const { allowBuilds } = readPnpmWorkspace(top) ?? {}
  const names = skipped.map((id) => String(id).replace(/(?<=.)@.*/, ''))
  const isDecided = (name: string) =>
    isRecord(allowBuilds) && typeof allowBuilds[name] === 'boolean'
  return [...new Set(names)].filter((name) => !isDecided(name))
}

/**
 * pnpm 11 fails an install until every install script is allowed or denied. This denies those that
 * are known to be of no use, and names the rest. It never allows one.
 */
export async function installSkippingScripts(job: PnpmInstall): Promise<unknown> {
  const { root, top, logger } = job
  try {
    return await job.install([])
  } catch (error) {
    if (!messageOf(error).includes('ERR_PNPM_IGNORED_BUILDS')) throw error
  }
  const undecided = listUndecided(top)
  const known = undecided.filter((name) => NEEDS_NO_SCRIPT.includes(name))
  const file = path.join(top, PNPM_SETTINGS)
  if (known.length > 0) {
    const denied = Object.fromEntries(known.map((name) => [name, false]))
    const text = setPnpmEntries(toText(readBytes(file) ?? Buffer.alloc(0)), 'allowBuilds', denied)
    if (top === root) job.write(PNPM_SETTINGS, Buffer.from(text))
    else fs.writeFileSync(file, text)
    logger.info(`${file} now says that these need no install script: ${known.join(', ')}.`)
  }
  const open = undecided.filter((name) => !known.includes(name))
  if (open.length === 0 || (await job.policy()).failsOnScripts) return job.install([])
  await job.install(['--config.strict-dep-builds=false'])
  logger.warn(
    `pnpm skipped the install scripts of ${open.join(', ')}. Run "pnpm approve-builds" to allow or deny them: "pnpm install" fails until then.`,
  )
}
