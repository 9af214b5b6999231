import type { Chain } from '@tool/service'
import type { VueProject } from '../vue-project.ts'
import { outputName } from './shape-base.ts'

const FOLDERS = { svg: 'img', images: 'img', media: 'media', fonts: 'fonts' }

/** The asset rules: asset modules in version 5, and `url-loader` or `file-loader` before. */
export function shapeAssets({ module }: Chain, vue: VueProject): void {
  for (const [name, folder] of Object.entries(FOLDERS)) {
    const rule = module.rule(name)
    // A library inlines its assets.
    if (rule.get('type') === 'asset/inline') continue
    rule.delete('parser')
    const use = rule.use.bind(rule)
    const loader = name === 'svg' ? 'file-loader' : 'url-loader'
    const addLoader = (): void => {
      rule.delete('type').delete('generator')
      const file = { loader: 'file-loader', options: { name: outputName(vue, folder, '.[ext]') } }
      use(loader).merge(
        name === 'svg' ? file : { loader, options: { limit: 4096, fallback: file } },
      )
    }
    if (vue.cliVersion < 5) {
      addLoader()
      continue
    }
    rule.set('type', name === 'svg' ? 'asset/resource' : 'asset')
    rule.set('generator', { filename: outputName(vue, folder, '[ext]') })
    // The loader is added on demand, for plugins that were written for version 4.
    rule.use = (wanted) => {
      if (wanted === loader && !rule.uses.has(loader)) addLoader()
      return use(wanted)
    }
  }
}
