import path from 'node:path'
import { fileURLToPath } from 'node:url'
import * as engine from '../../generator-api/src/internal.ts'
import { findPluginEntry, importPluginModule } from '../../shared-utils/src/index.ts'

const packages = fileURLToPath(new URL('../..', import.meta.url))
const idOf = (name) => (name === 'service' ? '@tool/service' : `@tool/plugin-${name}`)

async function load(id, answers = {}) {
  const file = findPluginEntry(path.join(packages, id.replace('@tool/', '')), 'generator')
  const { value, after, before, requires } = await importPluginModule(id, file)
  const generator = { run: value, dir: path.dirname(file) }
  return { id, version: '1.0.0', answers, after, before, requires, generator }
}

const loadAll = (names, answers = {}) =>
  Promise.all(['service', ...names].map((name) => load(idOf(name), answers[name])))

/** A project in memory, changed by the built generators of the official plugins. */
export function memoryProject(initial = {}, settings = {}) {
  const files = new Map(Object.entries(initial).map(([file, text]) => [file, Buffer.from(text)]))
  const disk = engine.overlay(engine.emptyView, files)
  const defaults = { projectName: 'app', packageManager: 'npm', useConfigFiles: true, bare: false }

  /** Applies a request that has no conflicts, and gives its messages. */
  async function change(request) {
    const plan = await engine.planChange({
      root: path.resolve('/project'),
      disk,
      ledger: engine.readLedger(disk) ?? engine.emptyLedger({ ...defaults, ...settings }),
      cliVersion: '1.0.0',
      invoking: true,
      loadGenerator: async (id) => (await load(id)).generator,
      loadsRecordedCode: () => true,
      ...request,
    })
    if (plan.conflicts.length > 0) throw new Error(`Conflict: ${plan.conflicts[0].path}`)
    for (const { path, after } of plan.changes) files.set(path, after)
    for (const [path, content] of engine.ledgerFiles(plan.ledger, disk)) files.set(path, content)
    return plan.messages.map(({ text }) => text)
  }

  const read = (file) => disk.read(file)?.toString()
  const byPath = (readOne) => {
    const paths = disk.list('').filter((file) => !file.startsWith('.tool/'))
    return Object.fromEntries(paths.map((file) => [file, readOne(file)]))
  }
  return {
    read,
    manifest: () => JSON.parse(read('package.json')),
    edit: (file, from, to) => files.set(file, Buffer.from(read(file).replace(from, to))),
    write: (file, text) => files.set(file, Buffer.from(text)),
    move: (from, to) => files.set(to, disk.read(from)).set(from, null),
    delete: (file) => files.set(file, null),
    create: async (names, answers) =>
      change({ targets: await loadAll(names, answers), invoking: false }),
    invokeAll: async (names, answers, request) =>
      change({ targets: await loadAll(names, answers), ...request }),
    add: async (name, answers, request) =>
      change({ targets: [await load(idOf(name), answers)], ...request }),
    remove: (name) => change({ remove: [idOf(name)] }),
    sources: () => byPath(read),
    bytes: () => byPath((file) => disk.read(file)),
  }
}

/** A new project with the given plugins. */
export async function created(names, settings, answers) {
  const project = memoryProject({ 'package.json': '{\n  "name": "app"\n}\n' }, settings)
  await project.create(names, answers)
  return project
}
