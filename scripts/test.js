import { ensureBrowser } from './setup/ensure-browser.js'
import { envWithPnpm } from './setup/pinned-pnpm.js'
import { run, runInstalled } from './setup/run.js'
import { setUp } from './setup/set-up.js'

// `--unit` or `--matrix` runs those tests alone. Other arguments, such as a file's name, go to Vitest.
const args = process.argv.slice(2)
const only = ['unit', 'matrix'].find((name) => args.includes(`--${name}`))
const filters = args.filter((arg) => arg !== `--${only}`)

await setUp({ forTests: only !== 'unit' })
if (only !== 'unit') await ensureBrowser()
if (!only) {
  runInstalled('eslint/bin/eslint.js', ['.'])
  runInstalled('prettier/bin/prettier.cjs', ['--check', '.'])
  for (const project of ['.', 'packages/ui/client'])
    runInstalled('typescript/bin/tsc', ['-p', project])
  run(process.execPath, ['scripts/api.js', '--check'])
}
const projects = (only ? [only] : ['unit', 'e2e']).map((name) => `--project=${name}`)
runInstalled('vitest/vitest.mjs', ['run', ...projects, ...filters], { env: envWithPnpm() })
