import fs from 'node:fs'
import path from 'node:path'
import { pluginProject } from '../../../e2e/harness/plugin-project.js'
import { checkout } from '../../../e2e/harness/sandbox.js'

const FIXTURE = path.join(checkout, 'fixtures/vue-cli-plugin-greeting')
const MAIN = `import { createApp } from 'vue'\nimport App from './App.vue'\n\ncreateApp(App).mount('#app')\n`

/** A Vue project, with a copy of the greeting plugin beside it. */
export function vueProject() {
  const manifest = { name: 'app', scripts: { build: 'true' }, dependencies: { vue: '^3.5.0' } }
  const project = pluginProject({
    'package.json': `${JSON.stringify(manifest, null, 2)}\n`,
    'src/main.js': MAIN,
    'src/App.vue': '<template>\n  <main>Mine</main>\n</template>\n',
    'src/obsolete.js': 'export {}\n',
  })
  const dir = project.sandbox.at('work (old)/greeting')
  fs.cpSync(FIXTURE, dir, { recursive: true })
  const flags = ['--no-install', '--on-conflict', 'theirs']
  return { ...project, dir, run: (...args: string[]) => project.ok([...args, ...flags]) }
}
