import fs from 'node:fs'
import http from 'node:http'
import type { AddressInfo } from 'node:net'
import path from 'node:path'
import type { Browser } from 'playwright-core'
import { launchBrowser } from './launch-browser.js'

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
}

let launching: Promise<Browser> | undefined
const servers: http.Server[] = []

/** Closes the browser and the static hosts of a test file. Give it to `afterAll`. */
export async function closePages() {
  await (await launching)?.close()
  launching = undefined
  for (const server of servers.splice(0)) server.close().closeAllConnections()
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

/** Serves a folder at `base`, as a plain static host would. Returns its address. */
export async function hostFolder(dir: string, base = '/') {
  const server = http.createServer((request, response) => {
    const pathname = decodeURIComponent(new URL(request.url ?? '/', 'http://localhost').pathname)
    const file = path.join(dir, pathname.slice(base.length) || 'index.html')
    const isFound = pathname.startsWith(base) && file.startsWith(dir) && fs.existsSync(file)
    if (!isFound) return void response.writeHead(404).end()
    response.setHeader('content-type', TYPES[path.extname(file)] ?? 'application/octet-stream')
    response.end(fs.readFileSync(file))
  })
  servers.push(server)
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`
}
