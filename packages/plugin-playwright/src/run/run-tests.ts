import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import net from 'node:net'
import os from 'node:os'
import path from 'node:path'
import type { PluginAPI } from '@tool/service'
import {
  codeOf,
  findPackageDir,
  missingPackagesError,
  ToolError,
  type Logger,
} from '@tool/shared-utils'
import { findBrowser } from '../../template/find-browser.mjs'
import { readConfig, startsServer } from './read-config.ts'
import { withServer } from './with-server.ts'

/** The value of `--url`, once it is known to be a web address. */
function checkUrl(value: unknown): URL {
  const url = URL.parse(String(value))
  if (url && /^https?:$/.test(url.protocol)) return url
  throw new ToolError(`--url must be an http or https address, not "${String(value)}".`, {
    code: 'BAD_FLAG',
    hint: 'For example: --url http://localhost:8080/',
    usage: true,
  })
}

/** Fails once, in place of every test, when a server on this machine is not running. */
async function assertListening({ hostname, port, protocol, host }: URL): Promise<void> {
  // Other hosts may be reachable only through the browser's proxy.
  if (hostname !== 'localhost' && hostname !== '127.0.0.1') return
  const socket = net.connect(Number(port || (protocol === 'https:' ? 443 : 80)), hostname)
  try {
    await once(socket, 'connect')
  } catch (cause) {
    throw new ToolError(`Nothing answers at ${host} (${codeOf(cause)}).`, {
      code: 'NO_SERVER',
      hint: 'Start the app first, or leave out --url to have the dev server started.',
      cause,
    })
  } finally {
    socket.destroy()
  }
}

interface Playwright {
  /** Where Playwright keeps the Chromium that it downloads. */
  downloadPath: () => string
  /** Runs its CLI to the end, and gives the exit code. */
  run: (args: string[], env?: Record<string, string | undefined>) => Promise<number>
}

/** The project's own Playwright. `signal` interrupts it as Ctrl+C does, so it closes its browsers. */
async function loadPlaywright(root: string, signal: AbortSignal): Promise<Playwright> {
  const dir = findPackageDir('@playwright/test', root)
  if (!dir) throw await missingPackagesError(root, ['@playwright/test'], 'test:e2e')
  return {
    downloadPath() {
      const { chromium } = createRequire(path.join(root, 'package.json'))('@playwright/test') as {
        chromium: { executablePath: () => string }
      }
      return chromium.executablePath()
    },
    async run(args, env) {
      signal.throwIfAborted()
      const child = spawn(process.execPath, [path.join(dir, 'cli.js'), ...args], {
        cwd: root,
        env: { ...process.env, ...env },
        stdio: 'inherit',
      })
      // On Windows the console has told Playwright already, and a signal would end it on the spot.
      const interrupt = (): boolean => process.platform !== 'win32' && child.kill('SIGINT')
      signal.addEventListener('abort', interrupt)
      const [code] = (await once(child, 'exit')) as [number | null]
      signal.removeEventListener('abort', interrupt)
      signal.throwIfAborted()
      return code ?? 1
    },
  }
}

const isFile = (file: string): boolean => fs.existsSync(file) && fs.statSync(file).isFile()

/** Downloads Chromium, unless Chrome or Chromium is installed or has been downloaded. */
async function ensureBrowser(playwright: Playwright, logger: Logger): Promise<void> {
  const installed = findBrowser()
  if (installed && !isFile(installed)) {
    throw new ToolError(`CHROME_PATH is "${installed}", which is not a file.`, {
      code: 'NO_BROWSER',
      hint: 'Set it to the program file of Chrome or Chromium, or unset it.',
    })
  }
  if (installed || isFile(playwright.downloadPath())) return
  logger.info('Found no Chrome or Chromium. Downloading Chromium, which is needed only once.')
  if ((await playwright.run(['install', 'chromium'])) === 0) return
  throw new ToolError('No browser is installed, and Chromium could not be downloaded.', {
    code: 'NO_BROWSER',
    hint:
      'Install Chrome or Chromium, or set CHROME_PATH to one. ' +
      'To download through a proxy or from a mirror, set HTTPS_PROXY or PLAYWRIGHT_DOWNLOAD_HOST.',
  })
}

const SERVICE_FLAG = /^--(mode|engine|task|config|skip-plugins|url)(=|$)/

/** Sorts the words of a command line into those for the dev server and those for Playwright. */
function splitFlags(words: readonly string[]): { server: string[]; runner: string[] } {
  const server: string[] = []
  const runner: string[] = []
  const rest = [...words]
  for (let word = rest.shift(); word !== undefined && word !== '--'; word = rest.shift()) {
    const [, name, equals] = SERVICE_FLAG.exec(word) ?? []
    const taken = name && !equals ? [word, ...rest.splice(0, 1)] : [word]
    if (!name) runner.push(word)
    else if (name !== 'url') server.push(...taken)
  }
  return { server, runner: [...runner, ...rest] }
}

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
