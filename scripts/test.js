import { ensureBrowser } from './setup/ensure-browser.js'
import { envWithPnpm } from './setup/pinned-pnpm.js'
import { runInstalled } from './setup/run.js'
import { setUp } from './setup/set-up.js'

// `--unit` runs the unit tests alone. Other arguments, such as a file's name, go to Vitest.
const unitOnly = process.argv.includes('--unit')
const filters = process.argv.slice(2).filter((arg) => arg !== '--unit')

await setUp({ forTests: !unitOnly })
if (!unitOnly) {
  await ensureBrowser()
  runInstalled('eslint/bin/eslint.js', ['.'])
  runInstalled('prettier/bin/prettier.cjs', ['--check', '.'])
  runInstalled('typescript/bin/tsc', [])
}
const projects = unitOnly ? ['--project=unit'] : []
runInstalled('vitest/vitest.mjs', ['run', ...projects, ...filters], { env: envWithPnpm() })
