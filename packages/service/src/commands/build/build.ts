import { ToolError } from '@tool/shared-utils'
import type { ServicePlugin } from '../../core/types/plugin-api.ts'

export const buildPlugin: ServicePlugin = (api) => {
  const { args, command } = api.context
  const help = {
    description: 'Build for production',
    options: {
      '--dest <folder>': 'Write the output here (default: dist)',
      '--watch': 'Build again after each edit',
      '--dry-run': 'Compile and report problems, and write nothing',
      '--no-cache': 'Use nothing that an earlier run cached',
      '--name <name>': 'With --target lib: the name of its files',
      '--formats <list>': 'With --target lib: some of esm,cjs,umd (default: all)',
    },
  }
  // Not in the handler, which does not run again when `--watch` reloads the project.
  api.onHook('beforeConfig', () => {
    if (command === 'build' && typeof args.dest === 'string') {
      api.modifyUserConfig('outputDir', args.dest)
    }
  })
  // Checked this late so that a plugin can first remove an argument that is meant for it.
  api.onHook('afterConfig', () => {
    const extra = args._[args.target === 'lib' ? 1 : 0]
    if (command === 'build' && extra !== undefined) {
      throw new ToolError(`"build" does not take the argument "${extra}".`, {
        code: 'BAD_FLAG',
        hint: 'Name the output folder with --dest, and the entry with "entry" in the config.',
        usage: true,
      })
    }
  })
  api.registerCommand('build', help, async ({ watch, dryRun, cache }) => {
    if (cache === false) (await import('../../engines/cache/slots.ts')).dropCaches(api.context.root)
    if (dryRun) return (await import('./run-build.ts')).runDryBuild(api)
    if (watch) return (await import('./watch-build.ts')).watchBuild(api)
    return (await import('./run-build.ts')).runBuild(api)
  })
}
