import path from 'node:path'
import type { Answers, FileMap, RootOptions } from '@tool/generator-api'
import {
  emptyLedger,
  loadMigrator,
  planChange,
  resolveConflict,
} from '@tool/generator-api/internal'
import { SERVICE_ID, toTarget } from '@tool/generator-api/internal'
import type { ChangeRequest, Target } from '@tool/generator-api/internal'
import service from '@tool/service/package.json' with { type: 'json' }
import { toValue, toView } from './memory-files.ts'
import { parseManifest, readPlugin, type PluginFolder } from './plugin-folder.ts'

/** How a project in memory starts. */
export interface ProjectOptions {
  /** The files to start with, by path. */
  files?: FileMap
  /** Other plugins for `hasPlugin` to find: versions by package name. Their code does not run. */
  plugins?: Record<string, string>
  /** Default: an npm project named `my-app`, with config files. */
  rootOptions?: Partial<Omit<RootOptions, 'plugins'>>
  /** What `api.cliVersion` says. Default: `1.0.0`. */
  cliVersion?: string
  /** Resolves conflicts. Without it, a change that has one writes nothing. */
  onConflict?: 'mine' | 'theirs' | 'markers'
}

/** What `add` or `remove` did. */
export interface ChangeReport {
  /** The paths that were written or deleted. */
  changed: string[]
  /** The paths where the plugin clashed with an edit. */
  conflicts: string[]
  /** Manual steps, warnings and `exitLog` messages. */
  messages: string[]
  /** The names of the hooks that a real project would now run. */
  hooks: string[]
}

/** A project in memory, changed by the same engine as a real one. */
export interface TestProject {
  /** The files by path. Assign to or delete from it to edit as a user would. */
  files: FileMap
  /** The parsed package.json. */
  readonly pkg: Record<string, unknown>
  /**
   * Runs a plugin's generator. Prompts that `answers` leaves open take their defaults. Another
   * version of a plugin that the project has is an upgrade, and runs its migrator.
   */
  add: (plugin: PluginFolder, answers?: Answers) => Promise<ChangeReport>
  /** Takes a plugin out, and keeps the edits made since. */
  remove: (plugin: PluginFolder) => Promise<ChangeReport>
}

/** Makes a project in memory, to run generators on. */
export function createProject(options: ProjectOptions = {}): TestProject {
  const { cliVersion = '1.0.0', onConflict } = options
  const files = { ...options.files }
  const generators = new Map<string, Target['generator']>()
  let ledger = emptyLedger({
    projectName: 'my-app',
    packageManager: 'npm',
    useConfigFiles: true,
    bare: false,
    ...options.rootOptions,
  })

  async function change(request: Partial<ChangeRequest>): Promise<ChangeReport> {
    const plan = await planChange({
      root: path.resolve(ledger.project.projectName),
      disk: toView(files),
      ledger,
      cliVersion,
      invoking: true,
      installed: new Map([[SERVICE_ID, service.version], ...Object.entries(options.plugins ?? {})]),
      loadGenerator: (id) => Promise.resolve(generators.get(id)),
      ...request,
    })
    const report = {
      conflicts: plan.conflicts.map((conflict) => conflict.path),
      messages: plan.messages.map(({ text }) => text),
    }
    if (plan.conflicts.length > 0 && !onConflict) return { ...report, changed: [], hooks: [] }

    const resolved = plan.conflicts.flatMap((one) => resolveConflict(one, onConflict ?? 'mine'))
    const changes = [...plan.changes, ...resolved]
    for (const { path: file, after } of changes) {
      if (after) files[file] = toValue(after)
      else delete files[file]
    }
    ledger = plan.ledger
    for (const { id, generator } of request.targets ?? []) generators.set(id, generator)
    const changed = changes.map((one) => one.path).sort()
    return { ...report, changed, hooks: plan.hooks.map(({ name }) => name) }
  }

  const project: TestProject = {
    files,
    get pkg() {
      return parseManifest(Buffer.from(files['package.json'] ?? '{}'), 'package.json')
    },
    async add(folder, given) {
      const plugin = readPlugin(folder)
      const { id, version } = plugin
      const previous = ledger.plugins[id]
      const target = await toTarget(plugin, { manifest: project.pkg, given, previous })
      const fromVersion = previous?.version ?? options.plugins?.[id] ?? version
      const migrator = fromVersion === version ? undefined : await loadMigrator(plugin)
      const migrations = migrator && [{ id, fromVersion, answers: target.answers, migrator }]
      return change({ targets: [target], migrations })
    },
    remove: (folder) => change({ remove: [readPlugin(folder).id] }),
  }
  return project
}
