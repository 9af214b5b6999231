import type { ServicePlugin } from '@tool/service'

/** The tests run against the app as `serve` shows it. */
export const defaultModes: Record<string, string> = { 'test:e2e': 'development' }

/** Adds the `test:e2e` command. */
const plugin: ServicePlugin = (api) => {
  api.registerCommand(
    'test:e2e',
    {
      description: 'Start the dev server and run the Playwright tests',
      usage: 'tool-service test:e2e [filters...] [options]',
      options: { '--url <address>': 'Test the app at this address, and start no server' },
      passthrough: true,
      details: 'Other flags, such as --headed or --ui, go to Playwright. Name its config with -c.',
    },
    async (_args, rawArgs) => (await import('./run/run-tests.ts')).runTests(api, rawArgs),
  )
  api.onHook('eject', async ({ commands, notes }) => {
    const { readConfig, startsServer } = await import('./run/read-config.ts')
    commands['test:e2e'] = 'playwright test'
    notes.push(
      startsServer(readConfig(api.context.root))
        ? 'To test a running app, set PLAYWRIGHT_TEST_BASE_URL in place of --url.'
        : 'Add a webServer to the Playwright config: test:e2e no longer starts the app.',
    )
  })
}

export default plugin
