import fs from 'node:fs'
import path from 'node:path'
import { linkedProject, type ProjectSetup } from './linked-project.ts'

const INSTALLED = path.join(import.meta.dirname, '../node_modules')

/** Packages by the names under which the workspace installs them. */
const VUES = {
  '2.6': {
    vue: 'vue26',
    '@vue/compiler-sfc': 'vue2-compiler-sfc',
    'vue-template-compiler': 'vue-template-compiler',
  },
  '2.7': { vue: 'vue2' },
  '3': { vue: 'vue' },
}

interface Setup extends ProjectSetup {
  cli: number
  vue: keyof typeof VUES
}

/** An adopted Vue CLI project that needs no install. */
export function linkedVueCli({ cli, vue, libraries = [], manifest, ...setup }: Setup) {
  const project = linkedProject({
    ...setup,
    plugins: ['vue', 'vue-cli'],
    libraries: [...libraries, ...(cli < 5 ? ['node-libs-browser'] : [])],
    manifest: { type: undefined, vueCli: { version: cli, plugins: [] }, ...manifest },
  })
  for (const [name, installed] of Object.entries(VUES[vue])) {
    const link = project.resolve(`node_modules/${name}`)
    fs.mkdirSync(path.dirname(link), { recursive: true })
    fs.symlinkSync(fs.realpathSync(path.join(INSTALLED, installed)), link, 'junction')
  }
  return project
}
