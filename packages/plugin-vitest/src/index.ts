import type { ServicePlugin } from '@tool/service'

/** Tests get the env files of the mode `test`. */
export const defaultModes: Record<string, string> = { 'test:unit': 'test' }

/** Adds the `test:unit` command, also called `test`. */
const plugin: ServicePlugin = (api) => {
  api.registerCommand(
    'test:unit',
    {
      description: 'Run the unit tests with Vitest',
      usage: 'tool-service test:unit [filters...] [options]',
      aliases: ['test'],
      details:
        'It watches in a terminal, and runs once elsewhere or with --run. ' +
        'Other flags go to Vitest. Name its config with -c.',
    },
    async (_args, rawArgs) => (await import('./run/run-vitest.ts')).runVitest(api, rawArgs),
  )
  api.onHook('eject', async (ejection) => {
    const { ejectVitest } = await import('./run/eject-vitest.ts')
    ejectVitest(api, ejection)
  })
}

export default plugin
