import { spawn } from 'node:child_process'
import { once } from 'node:events'
import path from 'node:path'
import { findPackageDir, missingPackagesError, ToolError } from '@tool/shared-utils'
import type { VueProject } from '../../vue-project.ts'

/** Flags of the service, each with a value, that Jest would refuse. */
const OWN_FLAG = /^--(mode|engine|task|skip-plugins)(=|$)/

async function runJest(root: string, words: string[]): Promise<number> {
  const dir = findPackageDir('jest', root)
  if (!dir) throw await missingPackagesError(root, ['jest'], 'test:unit')
  const isValue = (index: number): boolean => OWN_FLAG.exec(words[index - 1] ?? '')?.[2] === ''
  const args = words.filter((word, index) => !OWN_FLAG.test(word) && !isValue(index))
  // Vue's Babel preset reads these to compile for Node, whatever the mode.
  const preset = { VUE_CLI_BABEL_TARGET_NODE: 'true', VUE_CLI_BABEL_TRANSPILE_MODULES: 'true' }
  const child = spawn(process.execPath, [path.join(dir, 'bin/jest.js'), ...args], {
    cwd: root,
    env: { ...process.env, ...preset },
    stdio: 'inherit',
  })
  const [code] = (await once(child, 'exit')) as [number | null]
  return code ?? 1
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
    api.registerCommand('test:unit', help, (_, words) => runJest(api.context.root, words))
  } else if (!api.hasPlugin('vitest') && cliPlugins.includes('unit-mocha')) {
    refuse('test:unit', 'unit-mocha', 'Vitest runs Mocha-style tests: tool add vitest')
  }
  const runner = cliPlugins.find((name) => name.startsWith('e2e-'))
  if (runner && !api.hasPlugin('playwright')) {
    refuse('test:e2e', runner, "Start `tool-service serve`, and run the runner's own command.")
  }
}
