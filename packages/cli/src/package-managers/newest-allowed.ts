import { isRecord, parseJson, ToolError } from '@tool/shared-utils'
import maxSatisfying from 'semver/ranges/max-satisfying.js'
import type { InstallPolicy } from './install-policy.ts'

/** The newest version that an install would accept, from what a manager printed of a package. */
export function newestAllowed(name: string, printed: string, policy: InstallPolicy): string {
  // Yarn 1 wraps the answer in `data`, and reports a missing package with exit code 0.
  const answer = printed.trim() ? parseJson(printed, `The answer about ${name}`) : undefined
  const info: unknown = isRecord(answer) ? (answer.data ?? answer) : [answer].flat().at(-1)
  if (!isRecord(info) || typeof info.version !== 'string') {
    throw new ToolError(`The registry has no package named ${name}.`, {
      code: 'PACKAGE_MANAGER_FAILED',
      hint: 'Check the name, your registry and your token for it.',
    })
  }
  const { publishedBefore = Infinity, isExempt } = policy
  const times = isRecord(info.time) ? info.time : {}
  const isAllowed = (version: string): boolean =>
    !(Date.parse(String(times[version])) > publishedBefore) || isExempt(name, version)
  if (isAllowed(info.version)) return info.version
  const versions = [info.versions ?? []].flat().map(String)
  const older = maxSatisfying(versions.filter(isAllowed), `<${info.version}`)
  if (older) return older
  throw new ToolError(`Every version of ${name} is newer than your release age setting allows.`, {
    code: 'PACKAGE_MANAGER_FAILED',
    hint: "Wait, or exempt the package in your package manager's setting.",
  })
}
