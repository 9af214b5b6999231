import type { FileChange } from '@tool/generator-api/internal'
import { detectPackageManager, parseJsonObject, ToolError, type Manifest } from '@tool/shared-utils'
import { carryOut } from '../change/carry-out.ts'
import { fitIntoFolder } from '../change/fit-into-folder.ts'
import { withProject } from '../change/with-project.ts'
import type { Context } from '../context.ts'
import { assertManager, chooseManager } from '../create/choose-manager.ts'
import { assertOptionsFit, type CreateOptions } from '../create/create-options.ts'
import { finishProject, type CreateResult } from '../create/finish-project.ts'
import { resolveTarget } from '../create/resolve-target.ts'
import { cancelledError } from '../errors/cancelled-error.ts'
import { confirmRemoteCode } from '../git/confirm-remote-code.ts'
import { assertRef, parseRemote, type Remote } from '../git/remote.ts'
import { withCheckout } from '../git/with-checkout.ts'
import { offerMirror } from '../mirrors/offer-mirror.ts'
import { findWorkspace } from '../package-managers/find-workspace.ts'
import { createPackages } from '../package-managers/packages.ts'
import { readSettings, type Settings } from '../settings/settings.ts'
import { setPackageName } from './set-package-name.ts'
import { templateFiles } from './template-files.ts'
import { savedTemplate, toRemote } from './templates.ts'

/** The flags of `tool init`, in camelCase. */
export interface InitOptions extends Omit<
  CreateOptions,
  'default' | 'preset' | 'inlinePreset' | 'features' | 'bare'
> {
  /** A branch, tag or commit, in place of the template's own. */
  branch?: string
}

/** What `tool init --json` prints. */
export interface InitResult extends CreateResult {
  /** The repository, without credentials, and the commit that was copied. */
  template: { source: string; commit: string }
}

function findTemplate({ cwd }: Context, settings: Settings, text: string, branch?: string) {
  const direct = Object.hasOwn(settings.templates, text) ? undefined : parseRemote(text, cwd)
  const saved = direct ? undefined : savedTemplate(settings, text)
  const found = direct ?? toRemote(saved?.url ?? '', cwd)
  const remote: Remote = { ...found, ref: branch || saved?.branch || found.ref }
  assertRef(remote.ref)
  return { remote, isSaved: saved !== undefined }
}

/** Two ledgers cannot be merged, so a folder that keeps its own takes none of the template's. */
function withOneLedger(fitted: FileChange[], planned: readonly FileChange[]): FileChange[] {
  const ledger = planned.find(({ path }) => path === '.tool/ledger.json')
  const isTaken = fitted.some(({ path, after }) => path === ledger?.path && after === ledger.after)
  if (!ledger || isTaken) return fitted
  return fitted.filter(({ path }) => !/^\.tool\/(ledger\.json$|base\/)/.test(path))
}

/** Makes a project in `dir` from a saved template or a git repository, without its history. */
export async function init(
  context: Context,
  template: string,
  dir: string,
  options: InitOptions = {},
): Promise<InitResult> {
  assertOptionsFit(options)
  assertManager(options.packageManager)
  const { root, name } = resolveTarget(context.cwd, dir)
  const settings = readSettings(context)
  const { remote, isSaved } = findTemplate(context, settings, template, options.branch)

  return withCheckout(context, remote, options, async (checkout) => {
    const { source, commit } = checkout
    const { changes: files, messages } = templateFiles(checkout)
    if (files.length === 0) {
      const hint = 'Commit its files, or choose another branch.'
      throw new ToolError(`${source} has no files.`, { code: 'EMPTY_TEMPLATE', hint })
    }
    const planned = files.map((change) => setPackageName(change, name))
    const text = planned.find(({ path }) => path === 'package.json')?.after?.toString()
    const manifest: Manifest | undefined = text ? parseJsonObject(text, 'package.json') : undefined
    // Saving a template is the consent to install it.
    if (!isSaved && manifest && !options.dryRun && options.install !== false) {
      const runs = ['its install scripts and those of its dependencies, unless --no-install']
      await confirmRemoteCode(context, checkout, { kind: 'template', runs, yes: options.yes })
    }

    const manager =
      options.packageManager ??
      (findWorkspace(root) ? undefined : await detectPackageManager(checkout.dir)) ??
      (await chooseManager({ ...context, prompter: undefined }, settings, root))
    const mirrors = manifest ? settings.mirrors : []
    const registry = await offerMirror(context, { ...options, manager, mirrors })
    const packages = await createPackages(context, { ...options, manager, root, registry })

    const change = await withProject(context, root, options, async (session) => {
      const fitted = await fitIntoFolder(session, planned, options)
      if (!fitted) throw cancelledError()
      const plan = { changes: withOneLedger(fitted, planned), conflicts: [], messages }
      const work = { command: `init ${name}`, plan, packages, plugins: [], isNew: true }
      return carryOut(session, work, options)
    })
    const scripts = manifest && Object.keys(manifest.scripts ?? {})
    const result = await finishProject(context, { change, name, packages, scripts }, options)
    return { ...result, template: { source, commit } }
  })
}
