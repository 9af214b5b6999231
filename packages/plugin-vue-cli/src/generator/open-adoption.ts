import type { GeneratorAPI, RootOptions } from '@tool/generator-api'
import type { Manifest } from '@tool/shared-utils'
import { lowest } from '@tool/compat/generator'
import { readBuildConfig, readSources } from './read-project.ts'

const FIELDS = ['optionalDependencies', 'devDependencies', 'dependencies'] as const

/** The project as Vue CLI left it, and the ways to change its package.json. */
export interface Adoption {
  api: GeneratorAPI
  /** package.json before any change. */
  pkg: Manifest
  /** Its ranges by package name. */
  declared: Record<string, string | undefined>
  packageManager: RootOptions['packageManager']
  hasVueCli: boolean
  cliVersion: number
  /** The short names of its `@vue/cli-plugin-*` packages. */
  plugins: string[]
  /** The text of vue.config.js and of the local files that it loads, without comments. */
  config: string
  /** The scripts, components and stylesheets of the app, by path. */
  sources: () => Map<string, string>
  /** The range that a package has by now. */
  rangeOf: (name: string) => string | undefined
  /** Adds a package unless it is there, and says why if there is a `reason`. */
  add: (name: string, range: string, reason?: string) => void
  /** Sets a package's range, or removes the package. */
  set: (name: string, range: string | null) => void
  /** Sets fields of package.json. `null` removes one. */
  write: (fields: Record<string, unknown>) => void
  info: (text: string) => void
  warn: (text: string) => void
}

function currentManifest(api: GeneratorAPI): Manifest {
  let current: Manifest = {}
  api.extendPackage((manifest) => ((current = manifest), {}))
  return current
}

const rangesOf = (pkg: Manifest): Adoption['declared'] =>
  Object.fromEntries(FIELDS.flatMap((field) => Object.entries(pkg[field] ?? {})))

export function openAdoption(api: GeneratorAPI, { packageManager }: RootOptions): Adoption {
  const pkg = structuredClone(currentManifest(api))
  const declared = rangesOf(pkg)
  const service = declared['@vue/cli-service']
  const ranges = { ...declared }
  let sources: Map<string, string> | undefined

  const write: Adoption['write'] = (fields) =>
    api.extendPackage(fields, { forceOverwrite: true, prune: true })
  const info: Adoption['info'] = (text) => api.exitLog(text, 'info')
  const set: Adoption['set'] = (name, range) => {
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
    packageManager,
    // After adoption, that name can only be a stand-in.
    hasVueCli: service !== undefined && !(pkg.vueCli && service.startsWith('file:')),
    cliVersion: lowest(service)?.[0] ?? 5,
    plugins: Object.keys(declared).flatMap(
      (name) => /^@vue\/cli-plugin-(.+)/.exec(name)?.[1] ?? [],
    ),
    config: readBuildConfig(api.tree, pkg),
    sources: () => (sources ??= readSources(api.tree)),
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
