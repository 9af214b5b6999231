import type { EngineModule } from '@tool/service'
import { VueLoaderPlugin as BasePlugin } from 'rspack-vue-loader'
import { ANY_STYLE } from '../style-queries.ts'

type Compiler = InstanceType<EngineModule['Compiler']>

/** After it has reported a syntax error in a script, the loader trips over the missing result. */
function dropFollowUps(errors: Error[]): void {
  const followUp = /rspack-vue-loader[^]*Cannot read properties of null/
  for (let index = errors.length - 1; index >= 0 && errors.length > 1; index--) {
    if (followUp.test(errors[index]?.message ?? '')) errors.splice(index, 1)
  }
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
    const resourceQuery = { and: [/[?&]vue\b/, { not: ANY_STYLE }] }
    module.rules = module.rules.map((rule) =>
      ownRules.has(rule) || rule === '...' ? rule : { resourceQuery, rules: [rule] },
    )
    compiler.hooks.afterCompile.tap('VueLoaderPlugin', ({ errors }) => dropFollowUps(errors))
  }
}
