import fs from 'node:fs'
import path from 'node:path'
import { linkedProject } from '../../harness/linked-project.ts'
import { created } from './memory-project.ts'

// The workspace installs the Vue 2 line of each package under another name.
const INSTALLED_AS = { vue: 'vue2', 'vue-router': 'vue-router3', vuex: 'vuex3', pinia: 'pinia2' }

/** A generated Vue 2.7 project that needs no install. `plugins` maps names to answers. */
export async function linkedVue2(engine, plugins = {}, files = {}) {
  const generated = await created([])
  for (const [name, answers] of Object.entries({ vue: { vueVersion: '2' }, ...plugins })) {
    await generated.add(name, answers)
  }
  const sources = generated.sources()
  delete sources['package.json']
  const project = linkedProject({ engine, plugins: ['vue'], files: { ...sources, ...files } })
  for (const [name, installed] of Object.entries(INSTALLED_AS)) {
    const target = fs.realpathSync(path.join(import.meta.dirname, '../../node_modules', installed))
    fs.symlinkSync(target, project.resolve(`node_modules/${name}`), 'junction')
  }
  return project
}
