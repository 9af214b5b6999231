import { spawn } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import type { PluginAPI } from '@tool/service'
import { ancestors, findPackageDir, missingPackagesError } from '@tool/shared-utils'
import { TEST_FILE } from '../generator/test-file.ts'
import { createJestConfig } from './create-jest-config.ts'
import { readTestArgs } from './read-test-args.ts'

const PACKAGES = { jest: 27, 'babel-preset-react-app': 10 }
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

function watchFlag(root: string): string | undefined {
  if (process.env.CI || !process.stdin.isTTY) return undefined
  // --watch asks version control what has changed.
  const isTracked = ancestors(root).some((dir) =>
    ['.git', '.hg'].some((name) => fs.existsSync(path.join(dir, name))),
  )
  return isTracked ? '--watch' : '--watchAll'
}

function hasTests(dir: string): boolean {
  const files = fs.existsSync(dir) ? fs.readdirSync(dir, { recursive: true, encoding: 'utf8' }) : []
  return files.some((file) => TEST_FILE.test(file))
}

/** Runs the project's Jest, and gives its exit code. */
export async function runJest(api: PluginAPI, words: string[]): Promise<number> {
  const { root } = api.context
  const jestDir = findPackageDir('jest', root)
  const missing = Object.entries(PACKAGES).filter(([name]) => !findPackageDir(name, root))
  if (!jestDir || missing.length > 0) {
    if (words.includes('--passWithNoTests') && !hasTests(api.resolve('src'))) {
      api.logger.info('No tests found.')
      return 0
    }
    throw await missingPackagesError(
      root,
      missing.map((spec) => spec.join('@')),
      'Running tests',
    )
  }
  const { node, jest } = readTestArgs(words, watchFlag(root))
  const config = `--config=${JSON.stringify(createJestConfig(api, jestDir))}`
  const child = spawn(
    process.execPath,
    [...node, path.join(jestDir, 'bin/jest.js'), config, ...jest],
    {
      cwd: root,
      stdio: 'inherit',
      env: { ...process.env, NODE_ENV: 'test', BABEL_ENV: 'test', PUBLIC_URL: '' },
    },
  )
  const forward = (signal: NodeJS.Signals): boolean => child.kill(signal)
  for (const signal of SIGNALS) process.on(signal, forward)
  try {
    return await new Promise((resolve, reject) =>
      child.on('error', reject).on('exit', (code) => resolve(code ?? 1)),
    )
  } finally {
    for (const signal of SIGNALS) process.off(signal, forward)
  }
}
