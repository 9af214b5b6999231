import { afterAll, expect, test } from 'vitest'
import { removeProjects } from '../../../e2e/harness/linked-project.ts'
import { generatedProject } from '../../../e2e/harness/generated-project.ts'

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
