import path from 'node:path'
import { changesTo, emptyView, SERVICE_ID } from '@tool/generator-api/internal'
import { expandPluginId, isOfficial, isPluginId, ToolError, toShortId } from '@tool/shared-utils'
import type { PackageManager } from '@tool/shared-utils'
import colors from 'picocolors'
import validateName from 'validate-npm-package-name'
import { applyChange } from '../../changes/apply-change.ts'
import type { ChangeResult, FolderOptions } from '../../changes/change-options.ts'
import { fitIntoFolder } from '../../changes/fit-into-folder.ts'
import { withProject } from '../../changes/with-project.ts'
import { packFiles, readPacks, type Packs } from '../../plugins/packs.ts'
import type { Context } from '../../system/context.ts'
import { cancelledError } from '../../system/errors.ts'
import { createPackages, type Packages } from '../../system/package-managers/package-manager.ts'
import { readSettings } from '../../system/settings/settings.ts'
import { assertManager } from '../create/choose-target.ts'
import { printNextSteps } from '../create/finish-project.ts'
import { scaffold } from './scaffold.ts'

const OFFICIAL = ['@tool/generator-api', SERVICE_ID, '@tool/test-utils']

/** The package.json of a new plugin. With packs, no registry is asked for an official package. */
async function pluginManifest(
  id: string,
  packages: Packages,
  packs: Packs | undefined,
): Promise<Record<string, unknown>> {
  const names = new Set(OFFICIAL)
  for (const name of names) packs?.get(name)?.needs.forEach((needed) => names.add(needed))
  const official = await Promise.all(
    [...names].sort().map(async (name) => {
      const version = packs?.get(name)?.version ?? (await packages.latest(name))
      return { name, range: `^${version}`, spec: packs?.get(name)?.spec ?? `^${version}` }
    }),
  )
  const entry = (name: string): string => `./dist/${name}.js`
  return {
    name: id,
    version: '1.0.0',
    description: 'A plugin for tool',
    keywords: ['tool-plugin'],
    type: 'module',
    exports: {
      '.': entry('index'),
      './generator': entry('generator'),
      './prompts': entry('prompts'),
    },
    files: ['dist', 'template'],
    scripts: { build: 'tsc', prepare: 'tsc', test: 'tsc && node --test' },
    devDependencies: {
      ...Object.fromEntries(official.map(({ name, spec }) => [name, spec])),
      '@types/node': '^20.19.0',
      typescript: '~6.0.3',
    },
    peerDependencies: { [SERVICE_ID]: official.find(({ name }) => name === SERVICE_ID)?.range },
  }
}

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
    return applyChange(session, { ...change, testedSet: {} }, options)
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
