import { createHash } from 'node:crypto'
import fs from 'node:fs'
import { linkedProject, type ProjectSetup } from '../../../../e2e/harness/linked-project.ts'

export type Project = ReturnType<typeof linkedProject>

/** Prints the modules that the engine compiled. */
export const REPORT_PLUGIN = `new (class {
  apply(compiler) {
    compiler.hooks.done.tap('report', (stats) => {
      const { modules } = stats.toJson({ all: false, modules: true, nestedModules: true,
        orphanModules: true, cachedModules: true, dependentModules: true })
      const built = modules.flatMap((m) => m.modules ?? m).filter((m) => m.built)
      console.log('compiled', JSON.stringify(built.map((m) => m.name)))
    })
  }
})()`

const CONFIG = `
import { label } from './settings.js'
export default {
  sourceMap: true,
  define: { LABEL: JSON.stringify(label) },
  chainWebpack(config) {
    config.module.rule('note').test(/\\.note$/).use('note').loader('./note-loader.cjs')
    config.plugin('report').use(${REPORT_PLUGIN})
    if (process.env.CLEAN) config.cache(false).output.path(config.get('context') + '/clean')
  },
}`

export const component = (text: string) => `<script setup lang="ts">
import type { Props } from './props'
defineProps<Props>()
const word = '${text}'
</script>
<template><p class="card">{{ word }} <img src="./logo.svg" /></p></template>
<style scoped>.card { content: '${text}' }</style>
<style module>.wide { width: 1px }</style>`

const STEADY = `<template><i>steady</i></template><style scoped>i { color: red }</style>`

export const picture = (text: string) => `<svg><!-- ${text} ${'.'.repeat(9000)} --></svg>`

/** An app with each kind of input that a cache can get wrong. */
export function cachedApp(framework: 'vue' | 'react' | undefined, setup: ProjectSetup): Project {
  const isVue = framework === 'vue'
  return linkedProject({
    ...setup,
    plugins: framework && [framework],
    libraries: isVue ? ['vue'] : ['react', 'react-dom'],
    files: {
      'tool.config.js': CONFIG,
      'settings.js': `export const label = 'first'`,
      // Like many old loaders, it reads what it does not declare and emits from memory.
      'note-loader.cjs': `module.exports = function (text) {
        const extra = require('fs').readFileSync(this.rootContext + '/undeclared.txt', 'utf8')
        this.emitFile('note.txt', extra)
        return 'export default ' + JSON.stringify(text + extra + process.env.TERM_NOTE)
      }`,
      'undeclared.txt': 'first',
      'node_modules/dep/package.json': { name: 'dep', version: '1.0.0' },
      'node_modules/dep/index.js': `exports.dep = 'first'`,
      'src/main.js': `
        import { dep } from 'dep'
        import note from './a.note'
        import { steady } from './steady'
        import { word } from './word'
        import styles from './a.module.css'
        import './global.css'
        ${isVue ? `import Steady from './steady.vue'; console.log(Steady)` : ''}
        const parts = require.context('./parts', false, /\\.js$/)
        console.log(dep, note, steady, word, styles, parts.keys().map(parts), LABEL, process.env.TOOL_APP_X)
        ${framework ? `import('./Card.${isVue ? 'vue' : 'tsx'}').then(console.log)` : ''}
        import('./late.js').then(console.log)`,
      'src/a.note': 'note',
      'src/late.js': `import { word } from './word'\nexport default class Late { field = word }`,
      'src/steady.js': `export const steady = Math.random()`,
      'src/word.js': `export const word = 'first'`,
      'src/parts/one.js': `export default 1`,
      'src/props.ts': `export interface Props { first: string }`,
      'src/a.module.css': `.first { color: red }`,
      'src/global.css': `body { background: url(./logo.svg); user-select: none }`,
      'src/logo.svg': picture('first'),
      ...(isVue
        ? { 'src/Card.vue': component('first'), 'src/steady.vue': STEADY }
        : {
            'src/Card.tsx': `import logo from './logo.svg'\nexport default () => <img alt="first" src={logo} />`,
          }),
    },
  })
}

/** Whether the run that printed this took an untouched file from the cache. */
export function wasReused(output: string): boolean {
  const list = /^compiled (.*)$/m.exec(output)?.[1]
  if (!list) throw new Error(`Nothing was compiled:\n${output}`)
  return !list.includes('steady.')
}

export const digests = (project: Project, dir: string) =>
  Object.fromEntries(
    project.list(dir).map((file) => [
      file,
      createHash('sha1')
        .update(fs.readFileSync(project.resolve(`${dir}/${file}`)))
        .digest('hex'),
    ]),
  )
