import { runPnpm } from './setup/pinned-pnpm.js'

runPnpm(process.argv.slice(2))
