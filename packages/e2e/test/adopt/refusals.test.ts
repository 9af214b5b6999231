import { afterAll, expect, test } from 'vitest'
import { folderState } from '../../harness/folder-state.js'
import { linkedProject, removeProjects } from '../../harness/linked-project.ts'
import { linkedVueCli } from './linked-vue-cli.ts'
import { adoptedProject } from './react-scripts-project.ts'

afterAll(removeProjects)

type Files = Record<string, string | Uint8Array>

const SOURCES = { 'src/index.js': '', 'public/index.html': '<p>Mine</p>', '../notes.txt': 'Mine' }

const PROJECTS = {
  vue: (engine: string, files: Files) => linkedVueCli({ engine, cli: 5, vue: '3', files }),
  react: (engine: string, files: Files) => adoptedProject({ engine, files }),
  build: (engine: string, files: Files) =>
    linkedProject({ engine, plugins: ['build-scripts'], manifest: { type: 'commonjs' }, files }),
}

const OWN_TASK = `module.exports = { plugins: [({ registerTask, onHook }) => {
  registerTask('web', { output: { path: process.cwd() } })
  onHook('before.build.run', () => {})
}] }`

test.each([
  ['vue', 'webpack', { 'vue.config.js': "exports.outputDir = '..'" }, 'it holds the project'],
  ['vue', 'rspack', { 'vue.config.js': "exports.outputDir = 'src'" }, "src/ is the project's own"],
  [
    'vue',
    'rspack',
    { 'vue.config.js': "exports.indexPath = '../public/index.html'" },
    "project's sources",
  ],
  ['react', 'webpack', { '.env': 'BUILD_PATH=.' }, 'it holds the project'],
  ['react', 'rspack', { '.env': 'BUILD_PATH=public' }, "public/ is the project's own"],
  ['build', 'webpack', { 'build.config.js': OWN_TASK }, 'it holds the project'],
  ['build', 'rspack', { 'build.json': "{ outputDir: 'src' }" }, "src/ is the project's own"],
  [
    'vue',
    'rspack',
    { 'public/index.html': Buffer.from('<p>café</p>', 'latin1') },
    'index.html is not UTF-8',
  ],
] as const)(
  '%s on %s with %j is refused, and nothing changes',
  async (kind, engine, files, message) => {
    const project = PROJECTS[kind](engine, { ...SOURCES, ...files })
    const before = folderState(project.resolve('..'))
    const { exitCode, all } = await project.run(['build'])
    expect([exitCode, all]).toEqual([1, expect.stringContaining(message)])
    expect(folderState(project.resolve('..'))).toEqual(before)
  },
)
