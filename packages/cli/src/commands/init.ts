import fs from 'node:fs'
import path from 'node:path'
import type { FileChange, Message } from '@tool/generator-api/internal'
import {
  decodeText,
  detectEncoding,
  detectPackageManager,
  isRecord,
  parseJsonObject,
  ToolError,
} from '@tool/shared-utils'
import type { Manifest } from '@tool/shared-utils'
import { applyEdits, modify } from 'jsonc-parser'
import { applyChange } from '../changes/apply-change.ts'
import { fitIntoFolder } from '../changes/fit-into-folder.ts'
import { withProject } from '../changes/with-project.ts'
import type { Context } from '../system/context.ts'
import { assertWithinLimits, cancelledError } from '../system/errors.ts'
import { printable } from '../system/format-text.ts'
import { assertRef, parseRemote, type Remote } from '../system/git/remote.ts'
import { confirmRemoteCode, withCheckout, type Checkout } from '../system/git/with-checkout.ts'
import { findWorkspace } from '../system/package-managers/find-workspace.ts'
import { createPackages } from '../system/package-managers/package-manager.ts'
import { offerMirror } from '../system/package-managers/registries.ts'
import { readSettings, type Settings } from '../system/settings/settings.ts'
import { assertManager, chooseManager, resolveTarget } from './create/choose-target.ts'
import { assertOptionsFit, type CreateOptions } from './create/create-options.ts'
import { finishProject, type CreateResult } from './create/finish-project.ts'
import { savedTemplate, toRemote } from './template.ts'

const NPM_LOCKFILES = ['package-lock.json', 'npm-shrinkwrap.json']

/** Gives package.json and npm's lockfile the project's name. Their other lines stay. */
export function setPackageName(change: FileChange, name: string): FileChange {
  const { path, after } = change
  if (!after || (path !== 'package.json' && !NPM_LOCKFILES.includes(path))) return change
  const label = `The template's ${path}`
  const decoded = decodeText(after, label)
  const { packages, name: oldName } = parseJsonObject(decoded, label)
  const places = [['name']]
  if (path !== 'package.json' && isRecord(packages) && isRecord(packages[''])) {
    places.push(['packages', '', 'name'])
  }
  // Package managers read UTF-8 only, so any other encoding is converted.
  let text = detectEncoding(after) === 'utf-8' ? after.toString().replace(/^\uFEFF/, '') : decoded
  // A missing name gets a line of its own, indented like the first key.
  const lineStart = /^\s*\{(\r?\n[ \t]*)"/.exec(text)?.[1]
  if (oldName === undefined && lineStart) text = text.replace('{', `{${lineStart}"name": "",`)
  for (const place of places) {
    text = applyEdits(text, modify(text, place, name, { getInsertionIndex: () => 0 }))
  }
  return { ...change, after: Buffer.from(text) }
}

const [EXECUTABLE, LINK, SUBMODULE] = ['100755', '120000', '160000']
// Another machine's installs, locks and backups.
const NOT_SOURCE = /(^|\/)node_modules(\/|$)|^\.tool\/local(\/|$)/i

function linkTarget(dir: string, file: string): string | undefined {
  try {
    const link = path.join(dir, file)
    // Where links need rights, as on Windows, git writes a file that holds the target's path.
    const target = fs.lstatSync(link).isSymbolicLink()
      ? link
      : path.resolve(path.dirname(link), fs.readFileSync(link, 'utf8'))
    return path.relative(dir, fs.realpathSync(target)).split(path.sep).join('/')
  } catch {
    return undefined
  }
}

/**
 * A template's committed files, as changes to an empty folder. A link becomes a copy of the
 * committed files that it leads to, so nothing else on this machine is ever read.
 */
function templateFiles({ dir, source, entries }: Checkout): {
  changes: FileChange[]
  messages: Message[]
} {
  const sources = entries.filter(({ file }) => !NOT_SOURCE.test(file))
  const regular = sources.filter(({ mode }) => mode !== LINK && mode !== SUBMODULE)
  const copies = regular.map((entry) => ({ ...entry, to: entry.file }))
  const messages: Message[] = []
  const leaveOut = (file: string, reason: string): void =>
    void messages.push({ level: 'warn', text: `Left out ${printable(file)}: ${reason}.` })

  for (const { file, mode } of sources) {
    if (mode === SUBMODULE) leaveOut(file, 'it is a submodule')
    if (mode !== LINK) continue
    const target = linkTarget(dir, file) ?? '..'
    const found = regular.filter((entry) => `${entry.file}/`.startsWith(`${target}/`))
    if (found.length === 0) leaveOut(file, 'it links to no file of the template')
    for (const entry of found) copies.push({ ...entry, to: file + entry.file.slice(target.length) })
    assertWithinLimits(source, copies)
  }
  const changes = copies.map(({ file, mode, to }) => ({
    path: to,
    before: null,
    after: fs.readFileSync(path.join(dir, file)),
    ...(mode === EXECUTABLE && { mode: 0o755 }),
  }))
  return { changes, messages }
}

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

/** Leaves out the template's ledger if the folder has one, because two ledgers cannot be merged. */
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
      return applyChange(session, work, options)
    })
    const scripts = manifest && Object.keys(manifest.scripts ?? {})
    const result = await finishProject(context, { change, name, packages, scripts }, options)
    return { ...result, template: { source, commit } }
  })
}
