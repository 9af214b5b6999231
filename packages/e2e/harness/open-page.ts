import type { Browser } from 'playwright-core'
import { hostFolder as startHost } from './host-folder.js'
import { launchBrowser } from './launch-browser.js'

let launching: Promise<Browser> | undefined
const hosts: { close: () => void }[] = []

/** Closes the browser and the static hosts of a test file. Give it to `afterAll`. */
export async function closePages() {
  await (await launching)?.close()
  launching = undefined
  for (const host of hosts.splice(0)) host.close()
}

/** Opens a page that can reach loopback only. `problems` collects errors and failed requests. */
export async function openPage(url: string) {
  launching ??= launchBrowser()
  const page = await (await launching).newPage({ ignoreHTTPSErrors: true })
  const problems: string[] = []
  page.on('pageerror', (error) => problems.push(error.message))
  page.on('requestfailed', (request) => problems.push(`failed ${request.url()}`))
  page.on('response', (response) => {
    const isMissing = response.status() >= 400 && !response.url().endsWith('/favicon.ico')
    if (isMissing) problems.push(`${response.status()} ${response.url()}`)
  })
  await page.goto(url)
  return { page, problems }
}

/** Serves a folder until `closePages`, and returns its address. */
export async function hostFolder(dir: string, base = '/') {
  const host = await startHost(dir, base)
  hosts.push(host)
  return host.url
}
