import fs from 'node:fs'
import path from 'node:path'
import { linkedProject } from './linked-project.ts'
import { created } from './memory-project.ts'

const PACKAGES = path.resolve(import.meta.dirname, '../..')

// The workspace installs the Vue 2 line of each package under another name.
const FOR_VUE_2 = { vue: 'vue2', 'vue-router': 'vue-router3', vuex: 'vuex3', pinia: 'pinia2' }

/** Links a package that one of `holders` has installed into a project, unless it has it. */
export function lend(project, name, holders = ['e2e', 'plugin-eslint'], installedAs = name) {
  const link = project.resolve(`node_modules/${name}`)
  const found = holders
    .map((holder) => path.join(PACKAGES, holder, 'node_modules', installedAs))
    .find(fs.existsSync)
  if (!found || fs.existsSync(link)) return
  fs.mkdirSync(path.dirname(link), { recursive: true })
  fs.symlinkSync(fs.realpathSync(found), link, 'junction')
}

/**
 * What `create` writes for some plugins, given with their answers, in a project that needs no
 * install: the packages that it asks for are linked from the workspace.
 */
export async function generatedProject(answers, { engine, files, folder, ...settings } = {}) {
  const plugins = Object.keys(answers)
  const generated = await created(plugins, settings, answers)
  const { 'package.json': _, ...sources } = generated.bytes()
  const project = linkedProject({ engine, plugins, folder, files: { ...sources, ...files } })

  const manifest = generated.manifest()
  const { dependencies, devDependencies } = manifest
  const official = JSON.parse(project.read('package.json')).devDependencies
  project.write({
    'package.json': { ...manifest, devDependencies: { ...devDependencies, ...official } },
  })
  const renamed = answers.vue?.vueVersion === '2' ? FOR_VUE_2 : {}
  for (const name of Object.keys({ ...dependencies, ...devDependencies })) {
    lend(project, name, undefined, renamed[name])
  }
  return project
}
