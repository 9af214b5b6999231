import path from 'node:path'
import { readTsconfig } from '@tool/internal/tsconfig'
import type { PluginAPI } from '@tool/service'
import { findPackageDir, isRecord, ToolError } from '@tool/shared-utils'
import { ownPath } from '@tool/compat'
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
export function createJestConfig(api: PluginAPI, jestDir: string): Record<string, unknown> {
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
