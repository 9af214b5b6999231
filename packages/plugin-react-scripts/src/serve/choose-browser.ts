import { spawn } from 'node:child_process'
import type { PluginAPI } from '@tool/service'

// A restart opens no second window.
let hasOpened = false

function commandFor(browser: string, flags: string[], url: string): [string, string[]] {
  if (/\.js$/i.test(browser)) return [process.execPath, [browser, ...process.argv.slice(3), url]]
  if (process.platform === 'darwin') return ['open', ['-a', browser, url, '--args', ...flags]]
  return [browser, [...flags, url]]
}

/** Whether the service should open a browser. A script, or one with arguments, is started here. */
export function chooseBrowser({ context, logger, onHook }: PluginAPI): boolean {
  const { BROWSER: browser = '', BROWSER_ARGS = '', CI } = process.env
  if (browser.toLowerCase() === 'none') return false
  const flags = BROWSER_ARGS.split(' ').filter(Boolean)
  if (!browser) return process.stdout.isTTY === true && !CI
  if (!/\.js$/i.test(browser) && flags.length === 0) return true
  onHook('afterDevServer', ({ url }) => {
    if (hasOpened || context.args.open === false) return
    hasOpened = true
    const warn = (): void =>
      logger.warn(`BROWSER names ${browser}, which failed. Open ${url} yourself.`)
    spawn(...commandFor(browser, flags, url), {
      cwd: context.root,
      stdio: ['ignore', 'inherit', 'inherit'],
    })
      .on('error', warn)
      .on('exit', (code) => code && warn())
      .unref()
  })
  return false
}
