import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'
import { packageImports } from './scripts/lint/package-imports.js'

export default defineConfig(
  globalIgnores(['**/dist/', '.cache/', 'packages/*/template/', 'fixtures/formats/ledger-1/']),
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ['error', 'smart'],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['packages/*/src/**/*.ts', 'packages/ui/client/**/*.{ts,tsx}'],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { workspace: { rules: { 'package-imports': packageImports } } },
    rules: {
      'workspace/package-imports': 'error',
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-unsafe-argument': 'error',
      '@typescript-eslint/no-unsafe-assignment': 'error',
      '@typescript-eslint/no-unsafe-call': 'error',
      '@typescript-eslint/no-unsafe-member-access': 'error',
      '@typescript-eslint/no-unsafe-return': 'error',
    },
  },
  {
    files: ['fixtures/**', 'packages/e2e/**', 'packages/*/test/e2e/**'],
    languageOptions: { globals: globals.browser },
  },
  {
    files: ['**/*.cjs', 'fixtures/vue-cli-plugin-*/**', 'fixtures/adopt/*/vue.config.js'],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
)
