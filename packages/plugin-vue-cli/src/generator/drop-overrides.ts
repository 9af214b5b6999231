import type { Adoption } from './open-adoption.ts'
import { startsBelow } from '@tool/compat/generator'

/** The oldest versions that the service and its engines can work with. */
const OLDEST: Record<string, string> = {
  webpack: '5.113',
  'webpack-dev-server': '5.2.7',
  'webpack-dev-middleware': '7',
  'webpack-sources': '3',
  'webpack-chain': '6.5',
  'enhanced-resolve': '5',
  'schema-utils': '4',
  'terser-webpack-plugin': '5',
  tapable: '2',
  watchpack: '2',
  acorn: '8',
  ajv: '8',
  'ajv-keywords': '5',
  browserslist: '4.26',
  postcss: '8',
  ws: '8',
  'http-proxy-middleware': '2',
}

/** An exact or tilde pin cannot grow into what is needed, and a caret cannot leave its major. */
function blocks(range: string, oldest: string): boolean {
  if (range.startsWith('>')) return false
  return startsBelow(range, range.startsWith('^') ? oldest.replace(/\..*/, '') : oldest)
}

/** Removes the project-wide pins that would hold the new toolchain back. */
export function dropOverrides({ pkg, declared, rangeOf, write, warn }: Adoption): void {
  const tables = {
    resolutions: pkg.resolutions,
    overrides: pkg.overrides,
    'pnpm.overrides': (pkg.pnpm as { overrides?: unknown } | undefined)?.overrides,
  }
  for (const [field, table] of Object.entries(tables)) {
    for (const [key, range] of Object.entries((table ?? {}) as Record<string, unknown>)) {
      if (typeof range !== 'string') continue
      const name = key.replace(/^\*\*\//, '')
      const hasChanged = rangeOf(name) !== declared[name] && !range.startsWith('$')
      const isGone = range.startsWith('$') && rangeOf(range.slice(1)) === undefined
      const isOld = Object.hasOwn(OLDEST, name) && blocks(range, OLDEST[name] ?? '0')
      // npm refuses an override that differs from a direct dependency's range.
      const clashes = hasChanged && (declared[name] !== undefined || field === 'overrides')
      if (!isOld && !isGone && !clashes) continue
      const change = { [key]: null }
      write(field === 'pnpm.overrides' ? { pnpm: { overrides: change } } : { [field]: change })
      warn(`Removed ${key}@${range} from "${field}": the new toolchain cannot work with that pin.`)
    }
  }
}
