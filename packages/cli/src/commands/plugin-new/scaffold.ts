const SERVICE_ENTRY = `import type { ServicePlugin } from '@tool/service'

/** Runs in \`tool-service serve\` and \`build\`. Lets the app import .txt files as strings. */
const plugin: ServicePlugin = (api) => {
  api.chainWebpack((config) => {
    config.module.rule('text').test(/\\.txt$/).set('type', 'asset/source')
  })
}

export default plugin
`

const PROMPTS = `import type { Prompts } from '@tool/generator-api'

export interface Options {
  greeting: string
}

const prompts: Prompts = [
  { name: 'greeting', type: 'input', message: 'What should the app say?', default: 'Hello' },
]

export default prompts
`

const generator = (file: string): string => `import type { Generator } from '@tool/generator-api'
import type { Options } from './prompts.js'

/** Runs in \`tool add\`, on files in memory. It may run several times, so it has no side effects. */
const generator: Generator<Options> = (api) => {
  const extension = api.hasPlugin('typescript') ? 'ts' : 'js'
  api.render({ [\`src/${file}.\${extension}\`]: '../template/greeting.ejs' })
  api.injectImports(api.entryFile, "import './${file}'")
}

export default generator
`

const tests = (file: string): string => `import assert from 'node:assert/strict'
import { test } from 'node:test'
import { build, createProject } from '@tool/test-utils'

const plugin = new URL('..', import.meta.url)

test('the generator adds a greeting, and remove takes it out', async () => {
  const files = { 'src/main.js': 'start()\\n' }
  const project = createProject({ files })

  await project.add(plugin, { greeting: 'Hi' })
  assert.match(project.files['src/${file}.js'], /"Hi"/)
  assert.match(project.files['src/main.js'], /^import /)

  await project.remove(plugin)
  assert.deepEqual(project.files, files)
})

test('the app can import a text file', async () => {
  const { files } = await build({
    plugins: [plugin],
    files: { 'src/main.js': "import note from './note.txt'; alert(note)", 'src/note.txt': 'Noted' },
  })
  assert.ok(Object.values(files).some((content) => content.includes('Noted')))
})
`

const readme = (id: string, name: string): string => `# ${id}

A plugin for \`tool\`. Add it to a project with:

\`\`\`sh
tool add ${name}
\`\`\`

| File               | Runs                                             |
| ------------------ | ------------------------------------------------ |
| \`src/index.ts\`     | in \`tool-service\`, to change the build           |
| \`src/prompts.ts\`   | in \`tool add\`, to ask for the options            |
| \`src/generator.ts\` | in \`tool add\`, to change the files of the project |

\`npm test\` builds and tests it. To try it before it is published, run \`tool add <this folder>\`.
`

const TSCONFIG = {
  compilerOptions: {
    target: 'es2023',
    module: 'nodenext',
    strict: true,
    declaration: true,
    skipLibCheck: true,
    types: ['node'],
    rootDir: 'src',
    outDir: 'dist',
  },
  include: ['src'],
}

const toJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`

/** The files of a new plugin, by path. `name` is its short name. */
export function scaffold(id: string, name: string, manifest: object): Record<string, string> {
  const file = `plugins/${name.replace(/^@.*\//, '')}`
  return {
    '.gitignore': 'node_modules\ndist\n',
    'README.md': readme(id, name),
    'package.json': toJson(manifest),
    'tsconfig.json': toJson(TSCONFIG),
    'src/index.ts': SERVICE_ENTRY,
    'src/prompts.ts': PROMPTS,
    'src/generator.ts': generator(file),
    'template/greeting.ejs': 'console.info(<%- JSON.stringify(options.greeting) %>)\n\nexport {}\n',
    'test/plugin.test.js': tests(file),
  }
}
