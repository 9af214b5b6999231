import fs from 'node:fs'
import path from 'node:path'
import { expectPackages, runJest } from '@tool/compat'
import type { PluginAPI } from '@tool/service'
import { ancestors, findPackageDir } from '@tool/shared-utils'
import { TEST_FILE } from '../generator/test-file.ts'
import { createJestConfig } from './create-jest-config.ts'
import { readTestArgs } from './read-test-args.ts'

const PACKAGES = { jest: 27, 'babel-preset-react-app': 10 }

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
export async function runTests(api: PluginAPI, words: string[]): Promise<number> {
  const { root } = api.context
  const isInstalled = Object.keys(PACKAGES).every((name) => findPackageDir(name, root))
  if (!isInstalled && words.includes('--passWithNoTests') && !hasTests(api.resolve('src'))) {
    api.logger.info('No tests found.')
    return 0
  }
  await expectPackages(root, PACKAGES, 'Running tests')
  const jestDir = findPackageDir('jest', root) as string
  const { node, jest } = readTestArgs(words, watchFlag(root))
  const config = `--config=${JSON.stringify(createJestConfig(api, jestDir))}`
  const env = { NODE_ENV: 'test', BABEL_ENV: 'test', PUBLIC_URL: '' }
  return runJest({ root, jestDir, node, args: [config, ...jest], env })
}
