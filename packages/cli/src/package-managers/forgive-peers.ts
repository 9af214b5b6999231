import { codeOf } from '@tool/shared-utils'
import type { Packages } from './packages.ts'

/**
 * Projects from before npm 7 often have peer ranges that contradict each other. This installs them
 * all the same, and calls `onConflict` if a plain `npm install` would still refuse.
 */
export function forgivePeers(packages: Packages, onConflict?: () => void): Packages {
  if (packages.manager !== 'npm') return packages
  const install: Packages['install'] = async (root, options) => {
    const isAccepted = (): Promise<boolean> =>
      packages.install(root, options).then(
        () => true,
        (error: unknown) => {
          if (codeOf(error) === 'PEER_CONFLICT') return false
          throw error
        },
      )
    if (await isAccepted()) return
    await packages.install(root, { ...options, legacyPeers: true })
    // The conflict may have been with packages that have now gone.
    if (onConflict && !(await isAccepted())) onConflict()
  }
  return { ...packages, install }
}
