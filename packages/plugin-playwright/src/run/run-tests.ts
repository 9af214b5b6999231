import os from 'node:os'
import type { PluginAPI } from '@tool/service'
import { ToolError } from '@tool/shared-utils'
import { assertListening, checkUrl } from './check-url.ts'
import { ensureBrowser } from './ensure-browser.ts'
import { loadPlaywright } from './load-playwright.ts'
import { readConfig, startsServer } from './read-config.ts'
import { splitFlags } from './split-flags.ts'
import { withServer } from './with-server.ts'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

async function run(api: PluginAPI, rawArgs: string[], signal: AbortSignal): Promise<number> {
  const { root, args } = api.context
  const url = args.url === undefined ? undefined : checkUrl(args.url)
  const { server, runner } = splitFlags(rawArgs)
  const playwright = await loadPlaywright(root, signal)
  const test = (baseUrl?: string): Promise<number> =>
    playwright.run(['test', ...runner], baseUrl ? { PLAYWRIGHT_TEST_BASE_URL: baseUrl } : {})
  if (runner.includes('--list') || runner.includes('--help')) return test()

  const given = runner.includes('-c') ? runner[runner.indexOf('-c') + 1] : undefined
  const config = readConfig(root, given)
  if (config === undefined) {
    // Without a config, Playwright would take the unit tests for its own.
    throw new ToolError(`There is no Playwright config at ${given ?? 'playwright.config.js'}.`, {
      code: 'NO_PLAYWRIGHT_CONFIG',
      hint: 'Create it, or name yours with -c <file>.',
    })
  }
  await ensureBrowser(playwright, api.logger)
  if (url) {
    await assertListening(url)
    return test(url.href)
  }
  const hasOwnServer = startsServer(config) && !config.includes('PLAYWRIGHT_TEST_BASE_URL')
  if (hasOwnServer) return test()
  return withServer({ root, args: server, signal }, test)
}

/** Runs Playwright against the app, and gives its exit code. A signal stops all that was started. */
export async function runTests(api: PluginAPI, rawArgs: string[]): Promise<number> {
  const controller = new AbortController()
  const abort = (name: NodeJS.Signals): void => controller.abort(name)
  for (const name of SIGNALS) process.on(name, abort)
  try {
    return await run(api, rawArgs, controller.signal)
  } catch (error) {
    if (!controller.signal.aborted) throw error
    return 128 + os.constants.signals[controller.signal.reason as NodeJS.Signals]
  } finally {
    for (const name of SIGNALS) process.off(name, abort)
  }
}
