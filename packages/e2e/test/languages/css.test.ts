import { afterAll, describe, expect, test } from 'vitest'
import { removeProjects } from '../../harness/linked-project.ts'
import { generatedProject } from '../frameworks/generated-project.ts'
import { created, memoryProject } from '../frameworks/memory-project.ts'

afterAll(removeProjects)

const LANGUAGES = [
  ['sass', 'scss', (name) => `.${name} { color: $brand; }`],
  ['less', 'less', (name) => `.${name} { color: @brand; }`],
  ['stylus', 'styl', (name) => `.${name}\n  color $brand`],
]

/** Builds a Vue starter with more files, and gives its CSS on each engine. */
async function buildStyles(preprocessor, files) {
  const answers = { vue: {}, css: { preprocessor } }
  const project = await generatedProject(answers, { engine: 'rspack', files })
  const imports = Object.keys(files).map(
    (file, index) => `import x${index} from '../${file}'\nconsole.log(x${index})\n`,
  )
  project.write({ 'src/main.js': project.read('src/main.js') + imports.join('') })
  const sheets = []
  for (const engine of ['webpack', 'rspack']) {
    expect((await project.build(['--engine', engine])).all).not.toMatch(/warn/i)
    const names = project.list().filter((file) => file.endsWith('.css'))
    sheets.push(names.map((file) => project.read(`dist/${file}`)).join(''))
  }
  return sheets
}

test.each(LANGUAGES)(
  '%s shares variables with stylesheets, modules and style blocks',
  async (name, extension, rule) => {
    const lang = name === 'stylus' ? name : extension
    const block = (attribute, text) => `<style lang="${lang}" ${attribute}>\n${text}\n</style>\n`
    const sheets = await buildStyles(name, {
      // Only Stylus imports by pattern.
      ...(name === 'stylus' && {
        'src/all.module.styl': "@import './parts/*'",
        'src/parts/one.module.styl': '.part\n  color red',
      }),
      [`src/a.module.${extension}`]: rule('file'),
      'src/Probe.vue': [
        '<template><p :class="$style.mod" /></template>\n',
        block('scoped', rule('scoped')),
        block('module', rule('mod')),
        name === 'sass' ? '<style lang="sass">\n.indented\n  color: $brand\n</style>' : '',
      ].join(''),
    })
    for (const css of sheets) {
      if (name === 'stylus') expect(css.match(/\.part_/g)).toHaveLength(2)
      expect(css).toMatch(/\.steps li\{[^}]*inset 0 3px #6c5cff/)
      const selectors = [
        'file_',
        'scoped\\[data-v',
        'mod_',
        ...(name === 'sass' ? ['indented'] : []),
      ]
      for (const selector of selectors)
        expect(css).toMatch(new RegExp(`\\.${selector}[^{]*\\{color:#6c5cff`))
    }
  },
)

test('Tailwind makes the utilities that are used, and serves @apply in a block', async () => {
  const sheets = await buildStyles('tailwind', {
    'src/Probe.vue': `<template><p class="text-brand" /></template>
<style scoped>\n@reference './styles/tailwind.css';\n.mine { @apply underline; }\n</style>`,
  })
  for (const css of sheets) {
    expect(css).toContain('.text-brand{color:var(--color-brand)}')
    expect(css).toContain('shadow-brand')
    expect(css).toMatch(/\.mine\[data-v[^{]*\{text-decoration-line:underline/)
    expect(css).not.toContain('.bg-brand')
  }
})

describe.each(['css', 'babel'])('%s', (name) => {
  test.each([[[]], [['vue', 'router']], [['react', 'typescript', 'router']]])(
    'added to %j matches create, and can be removed',
    async (others) => {
      for (const settings of [{}, { bare: true, useConfigFiles: false }]) {
        const project = await created(others, settings)
        const before = project.sources()
        expect(await project.add(name)).toEqual([])
        expect(project.sources()).toEqual((await created([...others, name], settings)).sources())
        await project.remove(name)
        expect(project.sources()).toEqual(before)
      }
    },
  )
})

test('switching the language leaves nothing of the old one', async () => {
  const [switched, direct] = [await created(['react', 'css']), await created(['react'])]
  for (const project of [switched, direct]) await project.add('css', { preprocessor: 'tailwind' })
  expect(switched.sources()).toEqual(direct.sources())
})

test.each([
  ['sass', { 'src/a.scss': '$brand: red;' }, { 'sass-embedded': '1' }, ['sass-loader']],
  ['tailwind', {}, { tailwindcss: '^3.4.0' }, []],
])('a project with its own %s gets only what it lacks', async (preprocessor, own, has, added) => {
  const files = { 'src/main.js': 'run()\n', ...own }
  const manifest = JSON.stringify({ devDependencies: has })
  const project = memoryProject({ ...files, 'package.json': manifest })
  expect(await project.add('css', { preprocessor })).toEqual([expect.stringContaining('Kept')])
  expect(project.sources()).toEqual({ ...files, 'package.json': expect.any(String) })
  expect(Object.keys(project.manifest().devDependencies)).toEqual([...Object.keys(has), ...added])
})
