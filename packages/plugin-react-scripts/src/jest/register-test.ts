import type { PluginAPI } from '@tool/service'

export function registerTest(api: PluginAPI): void {
  // The Vitest plugin answers to `test` too.
  const name = api.hasPlugin('vitest') ? 'test:jest' : 'test'
  api.registerCommand(
    name,
    {
      description: 'Run the tests with Jest',
      usage: `tool-service ${name} [patterns...] [options]`,
      details:
        'It watches in a terminal, unless CI is set or --watchAll=false is given. Other flags go to Jest.',
    },
    async (_, rawArgs) => (await import('./run-tests.ts')).runTests(api, rawArgs),
  )
}
