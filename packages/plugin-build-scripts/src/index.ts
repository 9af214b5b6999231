import type { PluginAPI, ServicePlugin } from '@tool/service'
import { connectDevServer, connectHooks } from './commands/connect-hooks.ts'
import { declareFlags } from './commands/flags.ts'
import { checkUserConfig } from './config/load-build-config.ts'
import { applyHook, type Host } from './host/host.ts'
import { openHost, runPlugins } from './host/open-host.ts'
import { setUpTasks } from './tasks/set-up-tasks.ts'

/** Plugins read `context.webpack` at once, and should find the frameworks' rules in `app`. */
export const after: string[] = ['rspack', 'css', 'react', 'typescript', 'vue']
/** `test` reads the env files of the mode `test`. */
export const defaultModes: Record<string, string> = { test: 'test' }
/** `--config` names the build config. */
export const takesConfigFlag = true

function registerTest(api: PluginAPI, host: Host): void {
  const help = {
    description: 'Run the tests with Jest',
    usage: 'tool-service test [options] [globs of test files]',
    details: 'Flags for Jest start with --jest-, as in --jest-coverage.',
  }
  api.registerCommand('test', help, async () =>
    (await import('./commands/run-jest.ts')).runJest(api, host),
  )
}

/** Runs a project that was written for build-scripts, with its config and its plugins. */
const buildScriptsPlugin: ServicePlugin = async (api) => {
  const host = await openHost(api)
  const reportFailure = (err: unknown) => applyHook(host, 'error', { err })
  try {
    await runPlugins(host, api.logger)
    await checkUserConfig(api, host)
    await setUpTasks(api, host)
  } catch (error) {
    await reportFailure(error)
    throw error
  }
  registerTest(api, host)
  declareFlags(api, host)
  api.onHook('error', ({ error }) => reportFailure(error))
  api.onHook('eject', ({ notes }) => {
    notes.push('The hooks of build-scripts plugins and the "test" command are not carried over.')
  })
  const { command } = api.context
  if (command === 'build' || command === 'serve') connectHooks(api, host)
  if (command === 'serve') connectDevServer(api, host)
}

export default buildScriptsPlugin
