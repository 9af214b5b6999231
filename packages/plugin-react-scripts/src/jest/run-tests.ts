import fs from 'node:fs'
import path from 'node:path'
import { expectPackages, ownPath, runJest, withoutServiceFlags } from '@tool/compat'
import { readTsconfig } from '@tool/internal/tsconfig'
import type { PluginAPI } from '@tool/service'
import { ancestors, findPackageDir, isRecord, ToolError } from '@tool/shared-utils'
import { TEST_FILE } from '../generator/test-file.ts'
import { EXTENSIONS, findSource, jsxRuntime, nodePath } from '../settings/project-layout.ts'

const SCRIPTS = 'js|jsx|mjs|cjs|ts|tsx'
const CSS_MODULE = '^.+\\.module\\.(css|sass|scss)$'

/** Jest's own copy of babel-jest, which a strict install does not show to the project. */
function findBabelJest(jestDir: string): string | undefined {
  return ['@jest/core', 'jest-config', 'babel-jest'].reduce<string | undefined>(
    (from, name) => from && findPackageDir(name, from),
    jestDir,
  )
}

function defaults(api: PluginAPI, jestDir: string): Record<string, unknown> {
  const { root } = api.context
  const setup = findSource(api, 'setupTests')
  const { baseUrl = [] } = readTsconfig(root, { skipMissing: true })
  const babel = {
    babelJest: findBabelJest(jestDir),
    preset: findPackageDir('babel-preset-react-app', root),
    runtime: jsxRuntime(api),
  }
  return {
    rootDir: root,
    roots: ['<rootDir>/src'],
    // Without <rootDir>, whose brackets would be read as a glob.
    testMatch: [
      '**/src/**/__tests__/**/*.{js,jsx,ts,tsx}',
      '**/src/**/*.{spec,test}.{js,jsx,ts,tsx}',
    ],
    collectCoverageFrom: ['src/**/*.{js,jsx,ts,tsx}', '!src/**/*.d.ts'],
    testEnvironment: 'jsdom',
    setupFiles: [ownPath('./add-fetch.cjs')],
    setupFilesAfterEnv: setup ? [`<rootDir>/src/${path.basename(setup)}`] : [],
    // A project replaces one of these by giving the same pattern, so they are spelt as it expects.
    transform: {
      [`^.+\\.(${SCRIPTS})$`]: [ownPath('./script-transform.cjs'), babel],
      '^.+\\.css$': ownPath('./file-transform.cjs'),
      [`^(?!.*\\.(${SCRIPTS}|css|json)$)`]: ownPath('./file-transform.cjs'),
    },
    transformIgnorePatterns: [`[/\\\\]node_modules[/\\\\].+\\.(${SCRIPTS})$`, CSS_MODULE],
    modulePaths: [baseUrl, nodePath(api)].flat(),
    moduleNameMapper: {
      '^react-native$': 'react-native-web',
      [CSS_MODULE]: ownPath('./class-names.cjs'),
    },
    moduleFileExtensions: [...EXTENSIONS.filter((name) => !name.endsWith('mjs')), 'node'],
    watchPlugins: findPackageDir('jest-watch-typeahead', root)
      ? ['jest-watch-typeahead/filename', 'jest-watch-typeahead/testname']
      : [],
    resetMocks: true,
  }
}

/** The defaults with the `jest` key of package.json. Its objects merge; other values replace. */
function createJestConfig(api: PluginAPI, jestDir: string): Record<string, unknown> {
  const { jest: own = {} } = api.context.pkg
  if (!isRecord(own)) {
    throw new ToolError('"jest" in package.json must be an object.', {
      code: 'BAD_CONFIG',
      file: 'package.json',
      hint: 'For example: "jest": { "resetMocks": false }',
    })
  }
  const config = defaults(api, jestDir)
  for (const [key, value] of Object.entries(own)) {
    const present = config[key]
    config[key] = isRecord(present) && isRecord(value) ? { ...present, ...value } : value
  }
  return config
}

const NODE_FLAG =
  /^--(inspect(-brk)?|max[-_]old[-_]space[-_]size|expose[-_]gc|experimental-[\w-]+)(=|$)/

interface TestArgs {
  node: string[]
  jest: string[]
}

/** Sorts the words after `test`. `watchFlag` is added unless they say whether to watch. */
export function readTestArgs(words: readonly string[], watchFlag: string | undefined): TestArgs {
  const own = withoutServiceFlags(words, ['config'])
  const jest = own.filter((word) => !NODE_FLAG.test(word))
  const isDecided = jest.some((word) => /^--(no-)?watch(All|-all)?(=|$)/.test(word))
  return {
    node: own.filter((word) => NODE_FLAG.test(word)),
    jest: watchFlag && !isDecided ? [`${watchFlag}=true`, ...jest] : jest,
  }
}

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
