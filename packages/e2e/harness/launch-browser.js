import { chromium } from 'playwright-core'
import { findBrowser } from './find-browser.js'

// The address bar's pop-ups cost a second of CPU for each page. This list replaces Playwright's.
const UNUSED_FEATURES = [
  ...['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'WebUIOmniboxFullPopup', 'InitialWebUI'],
  ...['HttpsUpgrades', 'MediaRouter', 'OptimizationHints', 'PaintHolding', 'Translate'],
]

/** A Chromium that can reach loopback only. */
export function launchBrowser() {
  return chromium.launch({
    executablePath: findBrowser(),
    args: [
      '--no-proxy-server',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
      `--disable-features=${UNUSED_FEATURES.join(',')}`,
    ],
  })
}
