import fs from 'node:fs'
import path from 'node:path'
import process from 'node:process'

const COMMANDS = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser']
const APPLICATIONS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
]

/** The path of an installed Chrome or Chromium. Without one, Playwright uses its own download. */
export function findBrowser(env = process.env) {
  if (env.CHROME_PATH) return env.CHROME_PATH
  const onPath = (env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((dir) => COMMANDS.map((command) => path.join(dir, command)))
  const onWindows = [env.LOCALAPPDATA, env.PROGRAMFILES, env['PROGRAMFILES(X86)']]
    .filter(Boolean)
    .map((dir) => path.join(dir, 'Google/Chrome/Application/chrome.exe'))
  return [...onPath, ...APPLICATIONS, ...onWindows].find((file) => fs.existsSync(file))
}
