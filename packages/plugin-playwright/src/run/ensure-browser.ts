import fs from 'node:fs'
import { ToolError, type Logger } from '@tool/shared-utils'
import { findBrowser } from '../../template/find-browser.mjs'
import type { Playwright } from './load-playwright.ts'

const isFile = (file: string): boolean => fs.existsSync(file) && fs.statSync(file).isFile()

/** Downloads Chromium, unless Chrome or Chromium is installed or has been downloaded. */
export async function ensureBrowser(playwright: Playwright, logger: Logger): Promise<void> {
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
