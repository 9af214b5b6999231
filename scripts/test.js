import { ensureBrowser } from './setup/ensure-browser.js'
import { findTests, projectOf } from './setup/find-tests.js'
import { envWithPnpm } from './setup/pinned-pnpm.js'
import { run, runInstalled } from './setup/run.js'
import { setUp } from './setup/set-up.js'

// Usage: test.js [--unit | --matrix] [files, folders or parts of names] [flags for Vitest]
const given = process.argv.slice(2)
const only = ['unit', 'matrix'].find((name) => given.includes(`--${name}`))
const args = given.filter((arg) => arg !== `--${only}`)
const firstFlag = args.findIndex((arg) => arg.startsWith('-'))
const filters = firstFlag === -1 ? args : args.slice(0, firstFlag)
const flags = args.slice(filters.length)

// Vitest itself would ignore a mistyped filter, as long as another one matches.
const files = filters.flatMap((filter) => {
  const found = findTests(filter, only)
  if (found.length > 0) return found
  console.error(`No ${only ? `${only} ` : ''}test file matches "${filter}".`)
  process.exit(1)
})
const unfiltered = only ? [only] : ['unit', 'e2e']
const projects = files.length > 0 ? [...new Set(files.map(projectOf))] : unfiltered
const isEndToEnd = projects.some((name) => name !== 'unit')

await setUp({ forTests: isEndToEnd })
if (isEndToEnd) await ensureBrowser()
if (given.length === 0) {
  runInstalled('eslint/bin/eslint.js', ['.'])
  runInstalled('prettier/bin/prettier.cjs', ['--check', '.'])
  for (const project of ['.', 'packages/ui/client'])
    runInstalled('typescript/bin/tsc', ['-p', project])
  run(process.execPath, ['scripts/api.js', '--check'])
}
const selection = [...files, ...projects.map((name) => `--project=${name}`)]
runInstalled('vitest/vitest.mjs', ['run', ...selection, ...flags], { env: envWithPnpm() })
