import type { VueProject } from '../vue-project.ts'
import { applyBabel } from './babel/apply-babel.ts'
import { applyTests } from './jest/apply-tests.ts'
import { applyLint } from './lint/apply-lint.ts'
import { applyPwa } from './pwa/apply-pwa.ts'
import { applyTypeScript } from './typescript/apply-typescript.ts'

/** Does what the project's `@vue/cli-plugin-*` packages did. */
export function applyOfficial(vue: VueProject): void {
  const had = (name: string): boolean => vue.cliPlugins.includes(name)
  // Loaders that are added later run earlier, and Babel came after TypeScript.
  if (had('babel')) applyBabel(vue)
  if (had('typescript')) applyTypeScript(vue)
  // The toolchain's own plugins take over once the project has them.
  if (had('eslint') && !vue.api.hasPlugin('eslint')) applyLint(vue)
  if (had('pwa') && !vue.api.hasPlugin('pwa')) applyPwa(vue)
  applyTests(vue)
}
