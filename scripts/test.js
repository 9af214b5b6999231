import { envWithPnpm } from './setup/pinned-pnpm.js'
import { runInstalled } from './setup/run.js'
import { setUp } from './setup/set-up.js'

await setUp({ forTests: true })
runInstalled('eslint/bin/eslint.js', ['.'])
runInstalled('prettier/bin/prettier.cjs', ['--check', '.'])
runInstalled('typescript/bin/tsc', [])
runInstalled('vitest/vitest.mjs', ['run'], { env: envWithPnpm() })
