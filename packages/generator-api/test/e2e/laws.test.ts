import { expect, test } from 'vitest'
import { seeded, seeds } from '../../../shared-utils/test/random.ts'
import { memoryProject } from '../project.ts'
import { editAtRandom, samplePlugins } from '../sample-plugins.ts'

const [BASE, ...FEATURES] = Object.keys(samplePlugins())
const CASES = 100

/** A project with some history: plugins and edits in turn. */
async function livedIn(seed, steps = 6) {
  const random = seeded(seed)
  const plugins = samplePlugins()
  const project = memoryProject(plugins)
  const [first, ...later] = [random.some(FEATURES).slice(0, 4), ...random.shuffle(FEATURES)]
  const present = new Set(first)
  const marks = []
  await project.create(BASE, ...first)
  for (const step of Array(random.int(steps + 1)).keys()) {
    if (random.chance(0.6)) marks.push(editAtRandom(project, random, `mark${step}x`))
    else if (present.has(later[step])) {
      await project.remove(later[step], 'mine')
      present.delete(later[step])
    } else {
      await project.add(later[step], {}, 'mine')
      present.add(later[step])
    }
  }
  const absent = random.shuffle(FEATURES.filter((id) => !present.has(id)))
  return { random, plugins, project, present: [...present], absent, marks: marks.filter(Boolean) }
}

test('add, then remove in any order, restores every file', async () => {
  let added = 0
  for (const seed of seeds(CASES)) {
    const { random, project, absent } = await livedIn(seed)
    const before = project.sources()
    const ids = []
    for (const id of absent.slice(0, 1 + random.int(3))) {
      if ((await project.add(id)).conflicts.length === 0) ids.push(id)
    }
    added += ids.length
    for (const id of random.shuffle(ids)) await project.remove(id, 'mine')
    expect(project.sources(), `seed ${seed}: ${ids}`).toEqual(before)
  }
  expect(added).toBeGreaterThan(CASES)
})

test('create gives the same files as add, in any order', async () => {
  for (const seed of seeds(CASES)) {
    const random = seeded(seed)
    const ids = random.some(FEATURES)
    const [whole, stepwise] = [memoryProject(samplePlugins()), memoryProject(samplePlugins())]
    await whole.create(BASE, ...ids)
    const split = random.int(ids.length + 1)
    await stepwise.create(BASE, ...ids.slice(0, split))
    for (const id of ids.slice(split)) await stepwise.add(id)
    expect(stepwise.sources(), `seed ${seed}`).toEqual(whole.sources())
  }
})

test('a second run changes nothing, the ledger included', async () => {
  for (const seed of seeds(CASES)) {
    const { random, project } = await livedIn(seed)
    const id = random.pick(FEATURES)
    await project.add(id, {}, 'mine')
    const after = [project.sources(), project.records()]
    expect((await project.add(id)).conflicts, `seed ${seed}`).toEqual([])
    expect([project.sources(), project.records()], `seed ${seed}`).toEqual(after)
  }
})

test('no edit is dropped, by any command', async () => {
  let checked = 0
  for (const seed of seeds(CASES)) {
    const { random, plugins, project, present, marks } = await livedIn(seed, 8)
    const check = (when) => {
      for (const mark of marks)
        expect(JSON.stringify(project.sources()), `seed ${seed} ${when}`).toContain(mark)
      checked += marks.length
    }
    check('after its history')
    Object.assign(plugins, samplePlugins(2))
    const targets = [BASE, ...present].map((id) => project.target(id))
    await project.change({ targets, resolution: random.pick(['mine', 'markers', undefined]) })
    check('after an upgrade')
    for (const id of random.shuffle(present)) await project.remove(id, 'mine')
    check('after every removal')
  }
  expect(checked).toBeGreaterThan(CASES * 3)
})

test('a changed file keeps its line endings and indentation', async () => {
  for (const seed of seeds(CASES)) {
    const { project, absent } = await livedIn(seed)
    const before = project.sources()
    await project.add(absent[0] ?? BASE, {}, 'mine')
    for (const [file, text] of Object.entries(project.sources())) {
      const old = before[file] ?? before[file.replace(/ts$/, 'js')]
      if (old?.includes('\r\n')) expect(text, `seed ${seed} ${file}`).not.toMatch(/[^\r]\n/)
      if (old?.includes('\n\t')) expect(text, `seed ${seed} ${file}`).not.toMatch(/\n /)
    }
  }
})

test('new injections and migrators drop no edit, and leave nothing behind', async () => {
  for (const seed of seeds(CASES)) {
    const { random, plugins, project, marks } = await livedIn(seed)
    const id = 'tool-plugin-zed'
    plugins[id] = (api, { parts }) => {
      for (const part of parts) api.injectImports(api.entryFile, `import '${part}'`)
      for (const part of parts) api.injectAppUse(api.entryFile, part)
    }
    const run = (api) => api.injectImports('src/App.js', "import 'zedShim'")
    const migration = { id, fromVersion: '0.1.0', answers: {}, migrator: { run, dir: '/' } }
    for (const step of [0, 1, 2, 3]) {
      const targets = [project.target(id, { parts: random.some(['zedA', 'zedB', 'zedC']) })]
      await project.change({
        targets,
        migrations: step === 2 ? [migration] : [],
        resolution: 'mine',
      })
      const after = project.sources()
      await project.change({ targets, resolution: 'mine' })
      expect(project.sources(), `seed ${seed}`).toEqual(after)
      marks.push(editAtRandom(project, random, `late${step}x`) ?? '')
    }
    const wasEdited = /zed.*late\dx/.test(Object.values(project.sources()).join('\n'))
    await project.remove(id, 'mine')
    const left = Object.values(project.sources()).join('\n')
    for (const mark of marks) expect(left, `seed ${seed}`).toContain(mark)
    if (!wasEdited) expect(left, `seed ${seed}`).not.toContain('zed')
  }
})
