import type { GeneratorAPI } from '@tool/generator-api'
import type { Manifest } from '@tool/shared-utils'

/** Removes node-sass, unless a script runs it or the name is an alias. Says whether it did. */
export function removeNodeSass({ pkg, declared, set, warn }: ManifestEditor): boolean {
  const range = declared['node-sass']
  if (range === undefined || range.startsWith('npm:')) return false
  const isRun = Object.values(pkg.scripts ?? {}).some((line) =>
    /(?<![\w-]|rebuild )node-sass(?![\w-])/.test(line),
  )
  if (isRun) {
    warn('A script runs node-sass, which does not install on a current Node. Change it to sass.')
  } else set('node-sass', null)
  return !isRun
}

/** Puts sass in the place of node-sass, which is not built for a current Node. */
export function replaceNodeSass(editor: ManifestEditor): void {
  if (!removeNodeSass(editor)) return
  editor.add('sass', '^1.77.0')
  editor.info('Replaced node-sass, which does not install on a current Node, with sass.')
}

const FIELDS = ['optionalDependencies', 'devDependencies', 'dependencies'] as const

/** package.json as the old toolchain left it, and the ways to change it. */
export interface ManifestEditor {
  api: GeneratorAPI
  /** package.json before any change. */
  pkg: Manifest
  /** Its ranges by package name. */
  declared: Record<string, string | undefined>
  /** package.json with the changes so far. */
  current: () => Manifest
  /** The range that a package has by now. */
  rangeOf: (name: string) => string | undefined
  /** Adds a package unless it is there, and says why if there is a `reason`. */
  add: (name: string, range: string, reason?: string) => void
  /** Sets a package's range wherever it is listed, or removes the package. */
  set: (name: string, range: string | null) => void
  /** Sets fields of package.json. `null` removes one. */
  write: (fields: Record<string, unknown>) => void
  info: (text: string) => void
  warn: (text: string) => void
}

/** The plan's package.json, as the core has decoded it. The caller may change this copy. */
function plannedManifest(api: GeneratorAPI): Manifest {
  let current: Manifest = {}
  api.extendPackage((manifest) => ((current = manifest), {}))
  return structuredClone(current)
}

/** The ranges of every kind of dependency that is installed, by package name. */
export const declaredRanges = (pkg: Manifest): Record<string, string> =>
  Object.fromEntries(FIELDS.flatMap((field) => Object.entries(pkg[field] ?? {})))

export function editManifest(api: GeneratorAPI): ManifestEditor {
  const pkg = plannedManifest(api)
  const declared = declaredRanges(pkg)
  const ranges: ManifestEditor['declared'] = { ...declared }

  const write: ManifestEditor['write'] = (fields) =>
    api.extendPackage(fields, { forceOverwrite: true, prune: true })
  const info: ManifestEditor['info'] = (text) => api.exitLog(text, 'info')
  const set: ManifestEditor['set'] = (name, range) => {
    const homes = FIELDS.filter((field) => pkg[field]?.[name] !== undefined)
    for (const field of homes.length > 0 ? homes : ['devDependencies']) {
      write({ [field]: { [name]: range } })
    }
    ranges[name] = range ?? undefined
  }

  return {
    api,
    pkg,
    declared,
    current: () => plannedManifest(api),
    rangeOf: (name) => ranges[name],
    add(name, range, reason) {
      if (ranges[name] !== undefined) return
      set(name, range)
      if (reason) info(`Added ${name}: ${reason}.`)
    },
    set,
    write,
    info,
    warn: (text) => api.exitLog(text, 'warn'),
  }
}
