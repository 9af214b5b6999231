import { createRequire } from 'node:module'
import path from 'node:path'
import { findPackageDir, missingPackagesError } from '@tool/shared-utils'
import type { ESLint } from 'eslint'

interface ESLintModule {
  ESLint: typeof ESLint
  loadESLint?: (options: { useFlatConfig: boolean }) => Promise<typeof ESLint>
}

/** The flat-config class of the project's own ESLint, so that an editor reports the same. */
export async function loadESLint(root: string): Promise<typeof ESLint> {
  if (!findPackageDir('eslint', root)) throw await missingPackagesError(root, ['eslint'], 'lint')
  const eslint = createRequire(path.join(root, 'package.json'))('eslint') as ESLintModule
  return (await eslint.loadESLint?.({ useFlatConfig: true })) ?? eslint.ESLint
}
