import { createRequire } from 'node:module'
import path from 'node:path'
import { ownPath, versionFrom } from './own-files.ts'

const IN_KEYWORDS = /[\\/]ajv-keywords[\\/]dist[\\/]/

/** The request that `file` should make, where the package manager has put the wrong copy near it. */
export function redirectRequest(request: string, file: string): string {
  const majorOf = (name: string): number => versionFrom(path.dirname(file), name)?.[0] ?? 0
  // Old loaders read webpack's files without declaring it.
  if (request.startsWith('webpack/') && majorOf('webpack') < 5) return ownPath(request)
  // With `legacy-peer-deps`, npm puts this beside ESLint's old ajv, and every option check fails.
  if (/^ajv(\/|$)/.test(request) && IN_KEYWORDS.test(file) && majorOf('ajv') < 8) {
    const checker = createRequire(ownPath('copy-webpack-plugin')).resolve('schema-utils')
    return createRequire(checker).resolve(request)
  }
  return request
}
