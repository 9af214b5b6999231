import { ensureBrowser } from './setup/ensure-browser.js'
import { run } from './setup/run.js'
import { setUp } from './setup/set-up.js'

await setUp({ forTests: true })
await ensureBrowser()
run(process.execPath, ['packages/e2e/bench/main.js', ...process.argv.slice(2)])
