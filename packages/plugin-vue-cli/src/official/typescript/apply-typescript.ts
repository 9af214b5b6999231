import path from 'node:path'
import { type Settings } from '@tool/compat'
import { readTsconfig } from '@tool/internal/tsconfig'
import { findPackageDir, isRecord } from '@tool/shared-utils'
import { Placeholder } from '../../stand-ins/placeholder.ts'
import type { VueProject } from '../../vue-project.ts'
import { changeSwc, offerIdleLoaders } from '../chain-parts.ts'

const RULES = ['ts', 'tsx']

/** Options of ts-loader that change its output in a way that SWC cannot follow. */
const OWN_OUTPUT = ['getCustomTransformers', 'compiler', 'compilerOptions', 'configFile']

/** Fields that are defined would hide the props and getters that decorators put on a component. */
function definesFields(options: Settings): boolean {
  const { useDefineForClassFields: chosen, experimentalDecorators, target } = options
  if (typeof chosen === 'boolean') return chosen
  return !experimentalDecorators && /^es(next|202[2-9])$/i.test(String(target))
}

function checkerOptions({ cliVersion, vueVersion }: VueProject): Settings {
  const vue = { enabled: true }
  if (cliVersion < 5 && vueVersion.startsWith('2.')) return { vue, formatter: 'codeframe' }
  return { typescript: { extensions: { vue }, diagnosticOptions: { semantic: true } } }
}

/** SWC compiles TypeScript, unless the config gives ts-loader a job of its own. */
export function applyTypeScript(vue: VueProject): void {
  const { api } = vue
  offerIdleLoaders(vue, RULES)
  vue.chainWebpack((config) => {
    const useDefineForClassFields = definesFields(
      readTsconfig(api.context.root, { skipMissing: true }),
    )
    for (const name of RULES) {
      changeSwc(config, name, ({ jsc }) =>
        Object.assign(jsc.transform, { useDefineForClassFields }),
      )
      const rule = config.module.rule(name)
      // One file at a time, the export of a type looks like that of a missing name.
      rule.parser({ importExportsPresence: 'warn', reexportExportsPresence: false })
      rule.use('ts-loader').loader('ts-loader').options({ transpileOnly: true })
    }
    config.plugin('fork-ts-checker').use(Placeholder, [checkerOptions(vue)])
  })

  vue.afterChain(({ module, plugins }) => {
    if (plugins.get('fork-ts-checker')?.get('plugin') === Placeholder) {
      plugins.delete('fork-ts-checker')
    }
    for (const name of RULES) {
      const uses = module.rules.get(name)?.uses
      const use = uses?.get('ts-loader')
      if (!use) continue
      const options: unknown = use.get('options')
      const needed = isRecord(options) ? OWN_OUTPUT.filter((key) => options[key]) : []
      const dir = findPackageDir('ts-loader', api.context.root)
      if (needed.length > 0 && dir) {
        const suffix = name === 'ts' ? 'appendTsSuffixTo' : 'appendTsxSuffixTo'
        const all = { [suffix]: ['\\.vue$'], ...(options as Settings), transpileOnly: true }
        use.loader(path.join(dir, 'index.js')).options(all)
        continue
      }
      for (const key of needed) vue.warn(`ts-loader's ${key} is not used. Install ts-loader@9.`)
      uses?.delete('ts-loader')
    }
  })
}
