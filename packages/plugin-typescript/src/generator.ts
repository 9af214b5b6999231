import fs from 'node:fs'
import type { Generator } from '@tool/generator-api'
import { convertSources } from './generator/convert-sources.ts'
import { listFailingFiles } from './generator/list-failing-files.ts'
import { readJsconfig } from './generator/read-jsconfig.ts'

/** The version of Vue decides the checker and its settings. */
export const after: string[] = ['vue']

/**
 * Adds the compiler and its config, and converts the user's sources.
 * The other plugins write their own files in TypeScript.
 */
const generator: Generator = (api, _options, { plugins }) => {
  const vue = api.hasPlugin('vue')
  let vue2 = false
  let commands = ''
  api.extendPackage(({ scripts, dependencies, devDependencies, bin, toolPlugins }) => {
    const own = { ...dependencies, ...devDependencies }
    // A range without a number, such as `catalog:`, leaves it to the Vue plugin's answer.
    const major = /^(?:npm:vue@)?[\s~^>=v]*(\d+)/.exec(own.vue ?? '')?.[1]
    vue2 = vue && String(major ?? plugins['@tool/plugin-vue']?.vueVersion) === '2'
    commands = JSON.stringify([scripts, bin, toolPlugins])
    return {
      scripts: { typecheck: `${vue ? 'vue-tsc' : 'tsc'} --noEmit`, ...scripts },
      devDependencies: {
        typescript: own.typescript ?? '~6.0.3',
        ...(vue && { 'vue-tsc': devDependencies?.['vue-tsc'] ?? '^3.4.0' }),
      },
    }
  })
  // A project with a tsconfig has already chosen which of its files are TypeScript.
  if (api.tree.exists('tsconfig.json')) return

  api.render('../template', { vue2, ...readJsconfig(api.tree) })
  // The generated one, as the user edited it. One of their own may serve other tools, and stays.
  if (api.tree.read('jsconfig.json')?.includes('@tool/service')) api.tree.delete('jsconfig.json')
  if (!api.invoking) return
  // Only the disk tells a first run from an upgrade. An upgrade must not convert newer files, or
  // list them as untyped.
  const isFirstRun = !fs.existsSync(api.resolve('tsconfig.json'))
  convertSources(api, commands, isFirstRun)
  if (isFirstRun) api.afterInvoke(() => listFailingFiles(api))
}

export default generator
