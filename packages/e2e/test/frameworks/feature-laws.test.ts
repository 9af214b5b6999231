import { describe, expect, test } from 'vitest'
import { seeded, seeds } from '../../../shared-utils/test/random.ts'
import { FACTORS, isValid, toPreset } from '../matrix/factors.ts'
import { created } from '../../harness/memory-project.ts'

/** The answers of some features, by plugin name. */
function someAnswers(random, framework) {
  const row = Object.fromEntries(Object.entries(FACTORS).map(([k, all]) => [k, random.pick(all)]))
  Object.assign(row, { framework }, !framework && { router: false, store: false })
  if (!isValid(row)) return someAnswers(random, framework)
  const plugins = Object.entries(toPreset(row).plugins)
  const answers = Object.fromEntries(plugins.map(([id, own]) => [id.split('plugin-')[1], own]))
  if (!framework) delete answers.vue
  if (answers.eslint) answers.eslint.lintOn = random.some(['save', 'commit'])
  return answers
}

function scenario(seed) {
  const random = seeded(seed)
  const framework = random.pick([...FACTORS.framework, ...FACTORS.framework, false])
  const answers = someAnswers(random, framework)
  const settings = { bare: random.chance(0.25), useConfigFiles: random.chance() }
  const names = random.shuffle(Object.keys(answers))
  const late = random.some(names.filter((name) => !/vue|react/.test(name)))
  const early = names.filter((name) => !late.includes(name))
  const story = JSON.stringify({ settings, early, late, answers })
  const create = (chosen, given = answers) => created(chosen, settings, given)
  return { random, framework, answers, names, early, late, story, create }
}

/** Appends a comment to some files and adds two scripts. Gives the words to look for. */
function edit(project, random) {
  const files = Object.keys(project.sources()).filter((file) => /\.([jt]sx?|vue|css)$/.test(file))
  const marks = random.some(files).map((file, index) => {
    const mark = `mine-${index}-`
    project.edit(file, /$/, file.endsWith('.vue') ? `<!-- ${mark} -->\n` : `/* ${mark} */\n`)
    return mark
  })
  project.write('src/own.js', "export const own = 'own-script'\n")
  project.edit('package.json', '"scripts": {', '"scripts": {\n    "own": "own-command",')
  return [...marks, 'own-script', 'own-command']
}

describe.each(seeds(20))('seed %i', (seed) => {
  test('adding in any order equals creating, and removing restores', async () => {
    const { random, answers, names, early, late, story, create } = scenario(seed)
    const whole = (await create(names)).sources()
    const project = await create(early)
    const before = project.sources()
    for (const name of late) await project.add(name, answers[name])
    expect(project.sources(), story).toEqual(whole)
    for (const name of random.some(names).slice(0, 2)) await project.add(name, answers[name])
    expect(project.sources(), `again ${story}`).toEqual(whole)
    for (const name of random.shuffle(late)) await project.remove(name)
    expect(project.sources(), `removed ${story}`).toEqual(before)
  })

  test('other answers give the files of a project created with them', async () => {
    const { random, framework, answers, early, late, names, story, create } = scenario(seed)
    const project = await create(early)
    for (const name of late) await project.add(name, answers[name])
    const others = { ...answers, ...someAnswers(random, framework) }
    for (const name of names.filter((name) => /css|store|router|eslint/.test(name))) {
      await project.add(name, others[name])
    }
    const expected = (await create(names, others)).sources()
    expect(project.sources(), `${story} to ${JSON.stringify(others)}`).toEqual(expected)
  })

  test('edits outlast adding and removing', async () => {
    const { random, answers, early, late, story, create } = scenario(seed)
    const project = await create(early)
    const marks = edit(project, random)
    const before = project.sources()
    const lost = () => marks.filter((m) => !Object.values(project.sources()).join().includes(m))
    for (const name of late) {
      await project.add(name, answers[name])
      expect(lost(), `add ${name} ${story}`).toEqual([])
    }
    const after = project.sources()
    for (const name of random.some(late).slice(0, 2)) await project.add(name, answers[name])
    expect(project.sources(), `again ${story}`).toEqual(after)
    for (const name of random.shuffle(late)) await project.remove(name)
    expect(project.sources(), `removed ${story}`).toEqual(before)
  })
})
