import type { VueProject } from '../vue-project.ts'

/**
 * The `done` hook fires even if nothing was emitted, and there plugins write reports, start servers
 * and upload. Under `build --dry-run` they are not called.
 */
export function quietDryRun({ api }: VueProject): void {
  if (!api.context.args.dryRun) return
  api.onHook('beforeCompile', ({ compiler }) => {
    for (const { hooks } of compiler.compilers) {
      hooks.done.intercept({
        register: (tap) =>
          /^(tool:|MultiCompiler$)/.test(tap.name) ? tap : { ...tap, type: 'sync', fn: () => {} },
      })
    }
  })
}
