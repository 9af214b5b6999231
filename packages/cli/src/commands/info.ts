import os from 'node:os'
import {
  detectPackageManager,
  findPackageDir,
  findProjectRoot,
  messageOf,
  PACKAGE_MANAGERS,
  readManifest,
} from '@tool/shared-utils'
import type { PackageManager } from '@tool/shared-utils'
import { execa } from 'execa'
import { isAddable } from '../plugins/plugin-spec.ts'
import { CLI_VERSION } from '../system/cli-version.ts'
import type { Context } from '../system/context.ts'
import { formatTable } from '../system/format-text.ts'
import { settingsFile } from '../system/settings/settings.ts'

/** What a bug report needs. A version is `null` for what is not installed. */
export interface InfoResult {
  /** The version of the CLI. */
  tool: string
  /** The version of Node. */
  node: string
  /** The operating system, its release and the processor architecture. */
  system: string
  /** Where the settings are, whether or not the file exists. */
  settingsFile: string
  /** The versions of the package managers and git. */
  programs: Record<string, string | null>
  /** The project around the current folder, with its toolchain and main libraries. */
  project?: {
    root: string
    packageManager?: PackageManager
    packages: Record<string, string | null>
  }
}

const LIBRARIES = /^(@tool\/.*|webpack|@rspack\/core|vue|react|typescript|eslint)$/
const TIMEOUT_MS = 15_000

async function versionOf({ cwd, env, signal }: Context, program: string) {
  const { stdout } = await execa(program, ['--version'], {
    cwd,
    // Corepack would download a manager just to print its version.
    env: { ...env, COREPACK_ENABLE_NETWORK: '0' },
    extendEnv: false,
    stdin: 'ignore',
    reject: false,
    timeout: TIMEOUT_MS,
    cancelSignal: signal,
  })
  return [program, /\d+\.\d+\.\d+/.exec(stdout ?? '')?.[0] ?? null] as const
}

async function describeProject(cwd: string): Promise<InfoResult['project']> {
  const root = findProjectRoot(cwd)
  if (!root) return undefined
  const { dependencies, devDependencies } = readManifest(root) ?? {}
  const packages = Object.keys({ ...dependencies, ...devDependencies })
    .filter((name) => isAddable(name) || LIBRARIES.test(name))
    .sort()
    .map((name) => {
      const dir = findPackageDir(name, root)
      return [name, (dir && readManifest(dir)?.version) ?? null] as const
    })
  const packageManager = await detectPackageManager(root)
  return { root, packageManager, packages: Object.fromEntries(packages) }
}

const toRows = (versions: Record<string, string | null>): string[][] =>
  Object.entries(versions).map(([name, version]) => [name, version ?? 'not installed'])

/** Prints the versions of the machine's programs and the project's packages. Works offline. */
export async function info(context: Context): Promise<InfoResult> {
  const { logger } = context
  const versions = [...PACKAGE_MANAGERS, 'git'].map((program) => versionOf(context, program))
  const machine = {
    tool: CLI_VERSION,
    node: process.versions.node,
    system: `${os.type()} ${os.release()} ${os.arch()}`,
  }
  const programs = Object.fromEntries(await Promise.all(versions))
  // People run this when something is broken, so a broken project must not stop it.
  const project = await describeProject(context.cwd).catch(
    (error: unknown) => void logger.warn(messageOf(error)),
  )
  const file = settingsFile(context)
  logger.log(formatTable(['Machine', ''], toRows({ ...machine, ...programs, settings: file })))
  if (project) {
    const { root, packageManager = 'unknown', packages } = project
    const rows = toRows({ folder: root, 'package manager': packageManager, ...packages })
    logger.log(`\n${formatTable(['Project', ''], rows)}`)
  }
  return { ...machine, settingsFile: file, programs, project }
}
