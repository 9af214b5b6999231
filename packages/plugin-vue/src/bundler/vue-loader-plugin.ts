import type { EngineModule } from '@tool/service'
import { VueLoaderPlugin as BasePlugin } from 'rspack-vue-loader'
import { ANY_STYLE } from '../style-queries.ts'

type Compiler = InstanceType<EngineModule['Compiler']>

/**
 * The loader's own plugin, kept away from style blocks. With native CSS it refuses `<style module>`
 * and custom elements, so the `vue-style` rule handles every block instead.
 */
export default class VueLoaderPlugin {
  apply(compiler: Compiler): void {
    const ownRules = new Set(compiler.options.module.rules)
    ;(new BasePlugin() as { apply(compiler: unknown): void }).apply(compiler)

    for (const rule of compiler.options.module.rules) {
      if (ownRules.has(rule) || !rule || rule === '...' || !rule.resourceQuery) continue
      rule.resourceQuery = { and: [/[?&]vue\b/, { not: ANY_STYLE }, rule.resourceQuery] }
    }
  }
}
