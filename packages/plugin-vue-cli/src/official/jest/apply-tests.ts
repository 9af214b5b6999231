import { runJest, withoutServiceFlags } from '@tool/compat'
import { assertUtf8, findPackageDir, missingPackagesError, ToolError } from '@tool/shared-utils'
import type { PluginAPI } from '@tool/service'
import type { VueProject } from '../../vue-project.ts'

async function runUnitTests(
  { context: { root }, resolve }: PluginAPI,
  words: string[],
): Promise<number> {
  const jestDir = findPackageDir('jest', root)
  if (!jestDir) throw await missingPackagesError(root, ['jest'], 'test:unit')
  for (const end of ['js', 'cjs', 'mjs', 'ts', 'json']) assertUtf8(resolve(`jest.config.${end}`))
  // Vue's Babel preset reads these to compile for Node, whatever the mode.
  const env = { VUE_CLI_BABEL_TARGET_NODE: 'true', VUE_CLI_BABEL_TRANSPILE_MODULES: 'true' }
  return runJest({ root, jestDir, args: withoutServiceFlags(words), env })
}

/** `test:unit` with Jest. The commands of other runners say what to do instead. */
export function applyTests({ api, cliPlugins }: VueProject): void {
  const refuse = (command: string, plugin: string, hint: string): void =>
    api.registerCommand(command, { description: 'Not carried over from Vue CLI' }, () => {
      const message = `${command} came from @vue/cli-plugin-${plugin}, which is not carried over.`
      throw new ToolError(message, { code: 'NOT_SUPPORTED', hint })
    })

  if (!api.hasPlugin('vitest') && cliPlugins.includes('unit-jest')) {
    const help = { description: 'Run unit tests with Jest', details: "It takes Jest's flags." }
    api.registerCommand('test:unit', help, (_, words) => runUnitTests(api, words))
  } else if (!api.hasPlugin('vitest') && cliPlugins.includes('unit-mocha')) {
    refuse('test:unit', 'unit-mocha', 'Vitest runs Mocha-style tests: tool add vitest')
  }
  const runner = cliPlugins.find((name) => name.startsWith('e2e-'))
  if (runner && !api.hasPlugin('playwright')) {
    refuse('test:e2e', runner, "Start `tool-service serve`, and run the runner's own command.")
  }
}
