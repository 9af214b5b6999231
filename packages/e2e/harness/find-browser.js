import fs from 'node:fs'
import path from 'node:path'
import { chromium } from 'playwright-core'

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']
const APPLICATIONS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
]

/** The path of an installed Chrome or Chromium, or `undefined`. `CHROME_PATH` comes first. */
export function findBrowser() {
  const onPath = (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((dir) => COMMANDS.map((command) => path.join(dir, command)))
  return [process.env.CHROME_PATH, ...onPath, ...APPLICATIONS, chromium.executablePath()].find(
    (file) => file && fs.existsSync(file),
  )
}
