import fs from 'node:fs'
import path from 'node:path'
import { codeOf, detectPackageManager, type PackageManager } from '@tool/shared-utils'
import type { ProjectOptions } from '../change/change-options.ts'
import type { Session } from '../change/with-project.ts'
import { offerMirror } from '../mirrors/offer-mirror.ts'
import { createPackages, type Packages } from '../package-managers/packages.ts'
import { readSettings } from '../settings/settings.ts'

/** The package manager that the project uses. `recorded` is the one that it was created with. */
export async function projectPackages(
  { context, root }: Pick<Session, 'context' | 'root'>,
  options: ProjectOptions & { packageManager?: PackageManager },
  recorded?: PackageManager,
): Promise<Packages> {
  const { packageManager, mirrors } = readSettings(context)
  const manager =
    options.packageManager ??
    (await detectPackageManager(root)) ??
    recorded ??
    packageManager ??
    'npm'
  const registry = await offerMirror(context, { ...options, manager, mirrors })
  return createPackages(context, { manager, root, registry }).catch((error) => {
    // Old projects often have two lockfiles. The one whose manager is here is the one in use.
    const hasNpmLock =
      !options.packageManager && fs.existsSync(path.join(root, 'package-lock.json'))
    if (codeOf(error) !== 'PACKAGE_MANAGER_NOT_FOUND' || !hasNpmLock) throw error
    return createPackages(context, { manager: 'npm', root, registry })
  })
}
