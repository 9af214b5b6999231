import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import type { Tree } from '@tool/generator-api'
import {
  extendPackage,
  planEdits,
  planRevert,
  readLedger,
  readTreeManifest,
  toText,
  unifiedDiff,
  writeJson,
} from '@tool/generator-api/internal'
import type { Conflict, FileChange, FilePlan, Message } from '@tool/generator-api/internal'
import { isRecord, readJsonObject, readManifest, ToolError } from '@tool/shared-utils'
import type { Manifest } from '@tool/shared-utils'
import { execa } from 'execa'
import { applyChange } from '../changes/apply-change.ts'
import { reportSuccess, unchanged } from '../changes/change-options.ts'
import type { ChangeResult, ProjectOptions } from '../changes/change-options.ts'
import { EJECT_RECORD, readEjection, recordEjection } from '../changes/eject-record.ts'
import { projectPackages, withProject, type Session } from '../changes/with-project.ts'
import { assertKnownService, projectServiceVersion } from '../plugins/service-version.ts'
import type { Context } from '../system/context.ts'
import { DEPENDENCY_FIELDS, specIn } from '../system/dependency-specs.ts'
import { findRoot, findServiceBin } from '../system/find-project.ts'
import { PNPM_SETTINGS, setPnpmEntries } from '../system/package-managers/pnpm-settings.ts'

/** What an ejection changes. The project's service computes it, and the CLI applies it. */
export interface EjectionPlan {
  configFile: string
  obsoleteFile?: string
  files: Record<string, string>
  devDependencies: Record<string, string>
  scripts: Record<string, string>
  dropped: string[]
  clientTypes: { path: string; text: string }
  notes: string[]
}

function serviceError(stdout: string, stderr: string): ToolError {
  try {
    const { error } = JSON.parse(stdout.trim().split('\n').at(-1) ?? '') as { error: ToolError }
    return new ToolError(error.message, error)
  } catch {
    return new ToolError(`The project's service failed:\n\n${stderr}`, {
      code: 'SERVICE_FAILED',
      hint: 'Make sure that the project builds, then run the command again.',
    })
  }
}

async function askService(context: Context, root: string, engine?: string): Promise<EjectionPlan> {
  const bin = await findServiceBin(root)
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'tool-eject-'))
  try {
    const file = path.join(dir, 'plan.json')
    const args = ['eject', '--plan', file, '--json', ...(engine ? [`--engine=${engine}`] : [])]
    const { failed, stdout, stderr } = await execa(process.execPath, [bin, ...args], {
      cwd: root,
      env: context.env,
      extendEnv: false,
      stdin: 'ignore',
      reject: false,
      cancelSignal: context.signal,
    })
    if (failed) throw serviceError(stdout, stderr)
    const plan = readJsonObject(file)
    if (isRecord(plan) && plan.format === 1) return plan as unknown as EjectionPlan
    throw new ToolError("This version of tool cannot eject the project's service.", {
      code: 'NEWER_FORMAT',
      hint: 'Update tool and run the command again.',
    })
  } finally {
    fs.rmSync(dir, { recursive: true, force: true })
  }
}

const PACKAGE_FIELDS = [...DEPENDENCY_FIELDS, 'overrides', 'resolutions']
const CLIENT_TYPES = '@tool/service/client'

function ejectManifest({ tool, toolPlugins, ...manifest }: Manifest, plan: EjectionPlan): Manifest {
  const added = Object.entries(plan.devDependencies).filter(([name]) => !specIn(manifest, name))
  const fields = { scripts: plan.scripts, devDependencies: Object.fromEntries(added) }
  const result = extendPackage(manifest, fields, { forceOverwrite: true }).manifest
  for (const field of PACKAGE_FIELDS) {
    const specs = result[field]
    const entries = isRecord(specs) ? Object.entries(specs) : []
    const kept = entries.filter(([name]) => !plan.dropped.includes(name))
    if (kept.length === entries.length) continue
    if (kept.length > 0) result[field] = Object.fromEntries(kept)
    else delete result[field]
  }
  return result
}

/** Points whatever used the service's client types at a copy of them. */
function copyClientTypes(
  tree: Tree,
  { clientTypes }: EjectionPlan,
  rootFiles: readonly string[],
): void {
  const candidates = [...rootFiles, ...tree.list('src')].filter((file) =>
    /(^[tj]sconfig.*\.json|\.d\.ts)$/.test(file),
  )
  for (const file of candidates) {
    const text = tree.read(file) ?? ''
    if (!text.includes(CLIENT_TYPES)) continue
    const relative = path.posix.relative(path.posix.dirname(file), clientTypes.path)
    const request = relative.startsWith('.') ? relative : `./${relative}`
    tree.write(
      file,
      text
        .replace(`types="${CLIENT_TYPES}"`, `path="${request}"`)
        .replaceAll(CLIENT_TYPES, request),
    )
    tree.write(clientTypes.path, clientTypes.text)
  }
}

/** Makes the edits of an ejection. `rootFiles` are the names in the project's own folder. */
function applyEjection(tree: Tree, plan: EjectionPlan, rootFiles: readonly string[]): void {
  for (const [file, text] of Object.entries(plan.files)) tree.write(file, text)
  if (plan.obsoleteFile) tree.delete(plan.obsoleteFile)
  copyClientTypes(tree, plan, rootFiles)
  writeJson(tree, 'package.json', ejectManifest(readTreeManifest(tree), plan))
  const settings = tree.read(PNPM_SETTINGS)
  if (!settings?.includes('.tool/packs/')) return
  const dropped = Object.fromEntries(plan.dropped.map((name) => [name, undefined]))
  tree.write(PNPM_SETTINGS, setPnpmEntries(settings, 'overrides', dropped))
}

/** The flags of `tool eject`, in camelCase. */
export interface EjectOptions extends ProjectOptions {
  /** Returns an ejected project to the service. */
  undo?: boolean
  /** Default: the one that the project builds with. */
  engine?: 'webpack' | 'rspack'
}

async function planEjection({ context, root, disk }: Session, engine?: string): Promise<FilePlan> {
  assertKnownService(projectServiceVersion(root, readManifest(root) ?? {}))
  const ejection = await askService(context, root, engine)
  const all = planEdits(root, disk, (tree) => applyEjection(tree, ejection, fs.readdirSync(root)))
  const isNewFile = (path: string): boolean =>
    path in ejection.files || path === ejection.clientTypes.path
  const collisions = all.filter(({ path, before }) => before && isNewFile(path))
  const conflicts = collisions.map(({ path, before, after }): Conflict => ({
    path,
    before,
    mine: before,
    theirs: after,
  }))
  const messages: Message[] = ejection.notes.map((text) => ({ level: 'warn', text }))
  if (ejection.obsoleteFile && disk.read(ejection.obsoleteFile)?.includes('process.env')) {
    const text = `${ejection.obsoleteFile} reads process.env. ${ejection.configFile} holds the values that it has now.`
    messages.push({ level: 'warn', text })
  }
  const changes = [...all.filter((change) => !collisions.includes(change)), recordEjection(all)]
  return { changes, conflicts, messages }
}

function planReturn({ disk }: Session, ejected: readonly FileChange[]): FilePlan {
  const plan = planRevert(disk, ejected)
  const edits = ejected.flatMap(({ path, before, after }): Message[] => {
    const now = disk.read(path)
    if (before || !after || !now || toText(now) === toText(after)) return []
    const diff = unifiedDiff({ path, before: after, after: now })
    const text = `The service does not read ${path}. Carry these edits over to tool.config.js, then delete it:\n${diff}`
    return [{ level: 'warn', text }]
  })
  const record = { path: EJECT_RECORD, before: disk.read(EJECT_RECORD), after: null }
  return { ...plan, changes: [...plan.changes, record], messages: [...plan.messages, ...edits] }
}

/** Replaces the service with a plain webpack or Rspack config, or with `undo` brings it back. */
export async function eject(context: Context, options: EjectOptions = {}): Promise<ChangeResult> {
  const root = findRoot(context.cwd)
  return withProject(context, root, options, async (session) => {
    const ejected = readEjection(session.disk)
    if (Boolean(ejected) !== Boolean(options.undo)) {
      context.logger.info(`This project is ${ejected ? 'ejected already' : 'not ejected'}.`)
      return unchanged(root, options)
    }
    const plan = ejected
      ? planReturn(session, ejected)
      : await planEjection(session, options.engine)
    const packages = await projectPackages(
      session,
      options,
      readLedger(session.disk)?.project.packageManager,
    )
    const command = ejected ? 'eject --undo' : 'eject'
    const change = { command, plan, packages, plugins: [], testedSet: {} }
    const result = await applyChange(session, change, options)
    const line = ejected
      ? 'The project uses the service again.'
      : 'Ejected. "tool eject --undo" returns at any time.'
    return reportSuccess(context, result, line)
  })
}
