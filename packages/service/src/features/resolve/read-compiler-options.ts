import { readTsconfig, type CompilerOptions, type Tsconfig } from '@tool/internal/tsconfig'
import * as v from 'valibot'
import { anyObject, checkValue, listOf, recordOf } from '../../core/config/check-value.ts'
import type { ServiceContext } from '../../core/types/plugin-api.ts'

// `null` takes back an inherited value.
const SCHEMAS = {
  extends: v.union([v.string(), v.null(), listOf(v.string())]),
  references: v.union([v.null(), listOf(anyObject)]),
  compilerOptions: v.union([anyObject, v.null()]),
}

function check(config: Record<string, unknown>, file: string): void {
  for (const [key, schema] of Object.entries(SCHEMAS))
    checkValue(config[key], schema, { key, file })
  const { baseUrl, paths } = (config as Tsconfig).compilerOptions ?? {}
  checkValue(baseUrl, v.union([v.string(), v.null()]), { key: 'baseUrl', file })
  checkValue(paths ?? undefined, recordOf(listOf(v.string())), { key: 'paths', file })
}

/** The options of the project's tsconfig.json or jsconfig.json, with what it extends. */
export const readCompilerOptions = ({ root, configFiles }: ServiceContext): CompilerOptions =>
  readTsconfig(root, { files: configFiles, check, withReferences: true })
