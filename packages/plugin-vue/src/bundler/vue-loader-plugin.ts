import { createRequire } from 'node:module'
import type { EngineModule } from '@tool/service'
import { VueLoaderPlugin as BasePlugin } from 'rspack-vue-loader'
import { compiler as vueCompiler } from '../one-pass/compiler.ts'
import { ANY_STYLE, ONE_PASS } from '../style-queries.ts'

type Compiler = InstanceType<EngineModule['Compiler']>

/** After it has reported a syntax error in a script, the loader trips over the missing result. */
function dropFollowUps(errors: Error[]): void {
  const followUp = /rspack-vue-loader[^]*Cannot read properties of null/
  for (let index = errors.length - 1; index >= 0 && errors.length > 1; index--) {
    if (followUp.test(errors[index]?.message ?? '')) errors.splice(index, 1)
  }
}

/** Puts the one-pass loader ahead of the Vue loader. */
function addOnePass(compiler: Compiler): void {
  const { module } = compiler.options
  const loader = createRequire(import.meta.url).resolve('./one-pass-loader.cjs')
  module.rules.unshift({ test: /\.vue$/, resourceQuery: /^$/, enforce: 'post', use: [{ loader }] })

  // The Vue loader does this in development only.
  compiler.hooks.watchRun.tap('VueLoaderPlugin', ({ modifiedFiles = [], removedFiles = [] }) => {
    for (const file of [...modifiedFiles, ...removedFiles]) vueCompiler.invalidateTypeCache(file)
  })
}

/**
 * The loader's own plugin, kept away from style blocks. With native CSS it refuses `<style module>`
 * and custom elements, so the `vue-style` rule handles every block instead.
 */
export default class VueLoaderPlugin {
  apply(compiler: Compiler): void {
    const { module } = compiler.options
    const ownRules = new Set(module.rules)
    ;(new BasePlugin() as { apply(compiler: unknown): void }).apply(compiler)

    // The added rules match with functions. Behind a plain condition, Rspack seldom has to call them.
    const resourceQuery = { and: [/[?&]vue\b/, { not: [ANY_STYLE, new RegExp(`${ONE_PASS}$`)] }] }
    module.rules = module.rules.map((rule) =>
      ownRules.has(rule) || rule === '...' ? rule : { resourceQuery, rules: [rule] },
    )
    const [major = 0, minor = 0] = vueCompiler.version.split('.').map(Number)
    // Hot updates need a module for each block.
    if (compiler.options.mode === 'production' && major === 3 && minor >= 5) {
      addOnePass(compiler)
    }
    compiler.hooks.afterCompile.tap('VueLoaderPlugin', ({ errors }) => dropFollowUps(errors))
  }
}
