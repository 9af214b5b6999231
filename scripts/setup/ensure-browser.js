import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { root } from './run.js'

const succeeds = (file, args, env) =>
  spawnSync(file, args, { stdio: 'inherit', env: { ...process.env, ...env } }).status === 0

// Ubuntu is left out: its `chromium` package is only a stub for a snap.
function isRootOnDebian() {
  const release = '/etc/os-release'
  const isDebian = fs.existsSync(release) && /^ID="?debian/m.test(fs.readFileSync(release, 'utf8'))
  return isDebian && process.getuid() === 0
}

function installWithApt() {
  const aptGet = (...args) => succeeds('apt-get', args, { DEBIAN_FRONTEND: 'noninteractive' })
  return aptGet('update') && aptGet('install', '--yes', '--no-install-recommends', 'chromium')
}

function installWithPlaywright() {
  const cli = path.join(root, 'packages/e2e/node_modules/playwright-core/cli.js')
  return succeeds(process.execPath, [cli, 'install', '--no-shell', 'chromium'])
}

/** Makes sure that the browser tests have a Chrome or Chromium, or stops: they are never skipped. */
export async function ensureBrowser() {
  // It imports Playwright, which is only there after the install.
  const { findBrowser } = await import('../../packages/e2e/harness/find-browser.js')
  if (findBrowser()) return
  console.error('Installing Chromium')
  if (!(isRootOnDebian() && installWithApt())) installWithPlaywright()
  if (findBrowser()) return
  console.error('The tests need Chrome or Chromium. Install one, or set CHROME_PATH to it.')
  process.exit(1)
}
