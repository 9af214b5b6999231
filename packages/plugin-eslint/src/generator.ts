import type { Generator } from '@tool/generator-api'
import { addCommitHook } from './generator/add-commit-hook.ts'
import { addConfig } from './generator/add-config.ts'

/** The Vue version is read from package.json. */
export const after: string[] = ['vue']

/** Adds ESLint, the `lint` script, and the ways to run it that were asked for. */
const generator: Generator<{ config?: string; lintOn?: string[] }> = (
  api,
  { config = 'recommended', lintOn = [] },
  rootOptions,
) => {
  api.extendPackage(({ scripts }) => ({ scripts: { lint: 'tool-service lint', ...scripts } }))
  addConfig(api, config, rootOptions)
  if (lintOn.includes('save')) api.extendPackage({ tool: { lintOnSave: true } })
  if (lintOn.includes('commit')) addCommitHook(api, rootOptions.packageManager)
}

export default generator
