import { createRequire } from 'node:module'
import path from 'node:path'
import { assertUtf8, findPackageDir, missingPackagesError } from '@tool/shared-utils'
import type { ESLint } from 'eslint'
import { FLAT_CONFIG_FILES, PRETTIER_FILES } from '../config-files.ts'

interface ESLintModule {
  ESLint: typeof ESLint
  loadESLint?: (options: { useFlatConfig: boolean }) => Promise<typeof ESLint>
}

/** The flat-config class of the project's own ESLint, so that an editor reports the same. */
export async function loadESLint(root: string): Promise<typeof ESLint> {
  if (!findPackageDir('eslint', root)) throw await missingPackagesError(root, ['eslint'], 'lint')
  for (const name of [...FLAT_CONFIG_FILES, ...PRETTIER_FILES]) assertUtf8(path.join(root, name))
  const eslint = createRequire(path.join(root, 'package.json'))('eslint') as ESLintModule
  return (await eslint.loadESLint?.({ useFlatConfig: true })) ?? eslint.ESLint
}
