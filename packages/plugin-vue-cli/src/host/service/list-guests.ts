import path from 'node:path'
import { findPackageDir, readManifest, ToolError, type Manifest } from '@tool/shared-utils'
import { findGuestEntry, resolveFrom, type GuestPlace } from '../modules/require-guest.ts'
import { allDependencies, isOfficialPlugin, isPlugin } from '../plugin-names.ts'

export interface ListedGuest extends GuestPlace {
  /** Its service entry. Absent when the package has none, or is not installed. */
  file?: string
  isInstalled: boolean
}

export interface GuestList {
  /** The folder whose package.json lists the plugins. */
  home: string
  pkg: Manifest
  guests: ListedGuest[]
}

const badField = (message: string, hint: string): ToolError =>
  new ToolError(message, { code: 'BAD_CONFIG', file: 'package.json', hint })

const settingsOf = (pkg: Manifest) =>
  (pkg.vuePlugins ?? {}) as { resolveFrom?: unknown; service?: unknown }

function findHome(root: string): Pick<GuestList, 'home' | 'pkg'> {
  const own = readManifest(root) ?? {}
  const { resolveFrom: other } = settingsOf(own)
  if (!other) return { home: root, pkg: own }
  const home = typeof other === 'string' ? path.resolve(root, other) : undefined
  const pkg = home && readManifest(home)
  if (home && pkg) return { home, pkg }
  throw badField(
    '"vuePlugins.resolveFrom" does not lead to a package.json.',
    'Point it at the folder whose package.json lists the plugins.',
  )
}

/** The third-party Vue CLI plugins of a project, in the order that Vue CLI lists them. */
export function listGuests(root: string): GuestList {
  const { home, pkg } = findHome(root)
  const packages = Object.keys(allDependencies(pkg))
    .filter((id) => isPlugin(id) && !isOfficialPlugin(id))
    .map((id) => {
      const dir = findPackageDir(id, home)
      return {
        id,
        root,
        dir: dir ?? home,
        file: dir && findGuestEntry(dir, 'main'),
        isInstalled: Boolean(dir),
      }
    })
  const { service = [] } = settingsOf(pkg)
  if (!Array.isArray(service)) {
    throw badField(
      '"vuePlugins.service" must be a list of files.',
      'For example: ["./my-plugin.js"]',
    )
  }
  const files = service.map((name) => {
    const file = resolveFrom(home, path.resolve(home, String(name)))
    if (file) return { id: `local:${name}`, root, dir: home, file, isInstalled: true }
    throw badField(
      `The plugin file ${name} does not exist.`,
      'Correct its path in "vuePlugins.service".',
    )
  })
  return { home, pkg, guests: [...packages, ...files] }
}
