import path from 'node:path'
import { changesTo, emptyView } from '@tool/generator-api/internal'
import { expandPluginId, isOfficial, isPluginId, ToolError, toShortId } from '@tool/shared-utils'
import type { PackageManager } from '@tool/shared-utils'
import colors from 'picocolors'
import validateName from 'validate-npm-package-name'
import { carryOut } from '../change/carry-out.ts'
import type { ChangeResult, FolderOptions } from '../change/change-options.ts'
import { fitIntoFolder } from '../change/fit-into-folder.ts'
import { withProject } from '../change/with-project.ts'
import type { Context } from '../context.ts'
import { assertManager } from '../create/choose-manager.ts'
import { printNextSteps } from '../create/next-steps.ts'
import { cancelledError } from '../errors/cancelled-error.ts'
import { createPackages } from '../package-managers/packages.ts'
import { packFiles, readPacks } from '../plugins/packs.ts'
import { readSettings } from '../settings/settings.ts'
import { pluginManifest } from './plugin-manifest.ts'
import { scaffold } from './scaffold.ts'

/** The flags of `tool plugin new`, in camelCase. */
export interface PluginNewOptions extends FolderOptions {
  /** Default: the user's setting, or npm. */
  packageManager?: PackageManager
  /** The URL of a registry, for this run only. */
  registry?: string
}

function toPackageName(name: string): string {
  const id = expandPluginId(name).at(-1) ?? ''
  if (isPluginId(id) && !isOfficial(id) && validateName(id).validForNewPackages) return id
  throw new ToolError(`"${name}" cannot be the name of a plugin.`, {
    code: 'BAD_NAME',
    hint: 'Use lower-case letters, digits and dashes, as in "my-theme" or "@acme/theme".',
    usage: true,
  })
}

/** Makes a typed plugin package with passing tests, in a folder named after it. */
export async function pluginNew(
  context: Context,
  name: string,
  options: PluginNewOptions = {},
): Promise<ChangeResult> {
  assertManager(options.packageManager)
  const id = toPackageName(name)
  const folder = path.posix.basename(id)
  const root = path.resolve(context.cwd, folder)
  const manager = options.packageManager ?? readSettings(context).packageManager ?? 'npm'
  const packages = await createPackages(context, { manager, root, registry: options.registry })
  const packs = readPacks(context.packsDir)
  const manifest = await pluginManifest(id, packages, packs)
  const texts = { ...scaffold(id, toShortId(id), manifest), ...packages.settingsFiles() }
  const files = new Map([
    ...Object.entries(texts).map(([file, text]) => [file, Buffer.from(text)] as const),
    ...packFiles(JSON.stringify(manifest), emptyView, packs),
  ])

  const result = await withProject(context, root, options, async (session) => {
    const changes = await fitIntoFolder(session, changesTo(files, emptyView), options)
    if (!changes) throw cancelledError()
    const plan = { changes, conflicts: [], messages: [] }
    const change = { command: `plugin new ${name}`, plan, packages, plugins: [id], isNew: true }
    return carryOut(session, { ...change, testedSet: {} }, options)
  })
  if (result.dryRun) return result
  const steps = [
    `cd ${folder}`,
    ...(result.installed ? [] : [`${manager} install`]),
    `${manager} run test`,
  ]
  context.logger.success(`Created ${colors.bold(id)} in ${root}`)
  printNextSteps(context.logger, steps)
  return result
}
