import path from 'node:path'
import {
  emptyLedger,
  emptyView,
  ledgerFiles,
  overlay,
  planChange,
  readLedger,
  resolveConflict,
} from '../src/internal.ts'

const SETTINGS = { projectName: 'app', packageManager: 'npm', useConfigFiles: true, bare: false }

/** A project in memory. `plugins` maps ids to generators, which may carry their relations. */
export function memoryProject(plugins, initial = {}, settings = {}) {
  const files = new Map(Object.entries(initial).map(([file, text]) => [file, Buffer.from(text)]))
  const disk = overlay(emptyView, files)
  const code = (id) => plugins[id] && { run: plugins[id], dir: plugins[id].dir ?? '/' }
  const target = (id, answers = {}) => ({
    ...plugins[id],
    id,
    version: '1.0.0',
    answers,
    generator: code(id),
  })

  /** Applies a request, unless it has conflicts and no `resolution`. */
  async function change({ resolution, ...request }) {
    const plan = await planChange({
      root: path.resolve('/project'),
      disk,
      ledger: readLedger(disk) ?? emptyLedger({ ...SETTINGS, ...settings }),
      cliVersion: '1.0.0',
      invoking: true,
      loadGenerator: async (id) => code(id),
      ...request,
    })
    const notes = plan.messages.map(({ text }) => text)
    if (plan.conflicts.length > 0 && !resolution) return { ...plan, notes }
    const resolved = plan.conflicts.flatMap((conflict) => resolveConflict(conflict, resolution))
    for (const { path, after } of [...plan.changes, ...resolved]) files.set(path, after)
    for (const [path, content] of ledgerFiles(plan.ledger, disk)) files.set(path, content)
    return { ...plan, notes }
  }

  const texts = (keep) =>
    Object.fromEntries(
      disk
        .list('')
        .filter(keep)
        .map((file) => [file, String(disk.read(file))]),
    )
  return {
    disk,
    files,
    change,
    target,
    create: (...ids) => change({ targets: ids.map((id) => target(id)), invoking: false }),
    add: (id, answers, resolution) => change({ targets: [target(id, answers)], resolution }),
    remove: (id, resolution) => change({ remove: [id], resolution }),
    read: (file) => disk.read(file)?.toString(),
    write: (file, text) => files.set(file, text === null ? null : Buffer.from(text)),
    edit: (file, from, to) =>
      files.set(file, Buffer.from(String(disk.read(file)).replace(from, to))),
    sources: () => texts((file) => !file.startsWith('.tool/')),
    records: () => texts((file) => file.startsWith('.tool/')),
  }
}

/** The files after one generator has run on `initial`. */
export async function generate(generator, initial = {}, settings = {}) {
  const project = memoryProject({ 'tool-plugin-x': generator }, initial, settings)
  const { notes, conflicts } = await project.add('tool-plugin-x')
  return { files: project.sources(), notes, conflicts, project }
}
