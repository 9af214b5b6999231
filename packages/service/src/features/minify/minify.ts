import { MINIMIZER, TASK } from '../../core/chain/chain-names.ts'
import { pluginPath } from '../../core/own-files.ts'
import type { ServicePlugin } from '../../core/types/plugin-api.ts'
import { browserTargets, ecmaVersion } from '../app/browser-targets.ts'

/** SWC for scripts and Lightning CSS for styles. Rspack's own minifiers take the same options. */
export const minifyPlugin: ServicePlugin = (api) => {
  api.chainWebpack(TASK.APP, ({ optimization }) => {
    const targets = browserTargets(api)
    // Mangling by letter frequency would count temporary hashes, which depend on the project's
    // path.
    const mangle = { disableCharFreq: true }
    const js = { ecma: ecmaVersion(targets), mangle, format: { comments: 'some' } }
    const css = {
      targets: Object.entries(targets)
        .filter(([name]) => name !== 'node')
        .map(([name, version]) => `${name} ${version}`),
    }
    optimization.minimizer(MINIMIZER.JS).use(pluginPath('minify-js'), [{ minimizerOptions: js }])
    optimization.minimizer(MINIMIZER.CSS).use(pluginPath('minify-css'), [{ minimizerOptions: css }])
    optimization.minimizer(MINIMIZER.LEGAL_COMMENTS).use(pluginPath('legal-comments'))
    optimization.minimizer(MINIMIZER.MEDIA_HACKS).use(pluginPath('media-hacks'))
  })
}
