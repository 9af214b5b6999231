type Ranges = Record<string, string>

export const OLD_PACKAGES: string[] = ['build-scripts', '@alib/build-scripts']
export const WEBPACK_RANGE = '^5.113.0'

/** Below these major versions they cannot run on webpack 5. */
const UPGRADES: Record<string, [major: number, range: string]> = {
  webpack: [5, WEBPACK_RANGE],
  'webpack-dev-server': [5, '^5.2.7'],
  'html-webpack-plugin': [5, '^5.6.0'],
  'mini-css-extract-plugin': [1, '^1.6.2'],
  'terser-webpack-plugin': [4, '^5.3.0'],
  'ts-loader': [8, '^8.4.0'],
  'sass-loader': [8, '^10.5.2'],
}

const majorOf = (range: string): number => Number(/^[\^~=v\s]*(\d+)/.exec(range)?.[1] ?? Infinity)

export interface PackagePlan {
  /** New ranges by name. `null` removes a package. */
  changes: Record<string, string | null>
  notes: string[]
}

/** Replaces those of the project's own packages that today's engines cannot run. */
export function planPackages(declared: Ranges): PackagePlan {
  const plan: PackagePlan = { changes: {}, notes: [] }
  for (const [name, [major, range]] of Object.entries(UPGRADES)) {
    const old = declared[name]
    if (old === undefined || majorOf(old) >= major) continue
    plan.changes[name] = range
    plan.notes.push(`${name} goes from ${old} to ${range}, for webpack 5.`)
  }
  if (declared['node-sass']) {
    Object.assign(plan.changes, { 'node-sass': null, sass: declared.sass ?? '^1.77.0' })
    plan.notes.push('sass replaces node-sass, which does not run on this Node.')
  }
  return plan
}
