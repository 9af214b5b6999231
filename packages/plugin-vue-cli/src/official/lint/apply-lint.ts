import { installedVersion, type Settings } from '@tool/compat'
import type { Chain } from '@tool/service'
import { Placeholder } from '../../stand-ins/placeholder.ts'
import type { VueProject } from '../../vue-project.ts'
import type { LintLoaderOptions } from '../bundler/eslint-loader.ts'
import { bundlerFile } from '../chain-parts.ts'
import { LINT_FLAGS } from './lint-flags.ts'

/** Version 4 has a rule named `eslint`, and version 5 a plugin. Deleting either ends the linting. */
function offerNames(config: Chain, extensions: string[]): void {
  const rule = config.module.rule('eslint').pre()
  rule.test(new RegExp(`(${extensions.join('|').replaceAll('.', '\\.')})$`))
  rule.exclude.add(/node_modules/)
  rule.use('eslint-loader').loader('eslint-loader').options({ extensions })
  config.plugin('eslint').use(Placeholder, [{ extensions }])
}

function finalizeLint(vue: VueProject, { module, plugins }: Chain): void {
  const { lintOnSave } = vue.options
  const plugin = plugins.get('eslint')
  const use = module.rules.get('eslint')?.uses.get('eslint-loader')
  const isOurs = plugin?.get('plugin') === Placeholder
  if (isOurs) plugins.delete('eslint')
  // Linting takes several times as long as a build, so a build lints only on request.
  const isWanted = vue.api.context.command === 'serve' ? lintOnSave : lintOnSave === 'error'
  if (!isOurs || !use || !isWanted || !installedVersion(vue.api.context.root, 'eslint')) {
    return void module.rules.delete('eslint')
  }

  const [ofPlugin] = plugin.get('args') as Settings[]
  const tapped = { ...ofPlugin, ...(use.get('options') as Settings) }
  const warnsOnly = lintOnSave === true || lintOnSave === 'warning' || tapped.failOnError === false
  const options: LintLoaderOptions = {
    reportAs: lintOnSave === 'error' ? 'error' : warnsOnly ? 'warning' : undefined,
    quiet: tapped.quiet === true,
    fix: tapped.fix === true,
    configFile: (tapped.overrideConfigFile ?? tapped.configFile) as string | undefined,
  }
  use.loader(bundlerFile('eslint-loader')).options(options)
}

/** The `lint` command and `lintOnSave`. */
export function applyLint(vue: VueProject): void {
  const { api } = vue
  const extensions = ['.js', '.jsx', '.vue']
  if (vue.cliPlugins.includes('typescript')) extensions.push('.ts', '.tsx')

  const help = { description: 'Lint and fix source files', usage: 'lint [files…]' }
  api.registerCommand('lint', { ...help, options: LINT_FLAGS }, async (args) => {
    const { runLint } = await import('./run-lint.ts')
    await runLint(api, args, extensions)
  })
  vue.chainWebpack((config) => offerNames(config, extensions))
  vue.afterChain((config) => finalizeLint(vue, config))
}
