import { isDeepStrictEqual } from 'node:util'
import { rewriteCommands, startsBelow } from '@tool/compat/generator'
import type { ConfigTransform, ExtendPackageOptions, GeneratorAPI } from '@tool/generator-api'
import { parseJsonObject, type Manifest } from '@tool/shared-utils'
import { VUE_CLI_SERVICE } from '../../generator/old-program.ts'
import { UPGRADES } from '../../generator/replacements.ts'

type Ranges = Record<string, unknown>

const BUILT_IN = /^(webpack|@vue\/cli-(service|plugin-.+))$/

function replacement(name: string, range: string): [string, string] | undefined {
  if (name === 'node-sass') return ['sass', '^1.32.0']
  const upgrade = Object.hasOwn(UPGRADES, name) && UPGRADES[name]
  return upgrade && startsBelow(range, upgrade.oldest) ? [name, upgrade.range] : undefined
}

function moderniseRanges(asked: Ranges, present: Ranges, api: GeneratorAPI): Ranges {
  const entries = Object.entries(asked).flatMap(([name, range]) => {
    if (typeof range !== 'string' || present[name] === range) return [[name, range]]
    if (BUILT_IN.test(name)) {
      api.exitLog(`Left out ${name}, whose job tool and its plugins do.`, 'warn')
      return name in present ? [[name, present[name]]] : []
    }
    const other = replacement(name, range)
    if (other) api.exitLog(`Added ${other.join(' ')} in place of ${name} ${range}.`, 'info')
    return [other ?? [name, range]]
  })
  return Object.fromEntries(entries) as Ranges
}

/** A plugin's fields for package.json, without the programs and packages that only Vue CLI ran. */
function modernise(fields: Ranges, present: Manifest, api: GeneratorAPI): Ranges {
  const result = { ...fields }
  for (const field of ['dependencies', 'devDependencies'] as const) {
    if (fields[field])
      result[field] = moderniseRanges(fields[field] as Ranges, present[field] ?? {}, api)
  }
  if (fields.scripts) result.scripts = rewriteCommands(fields.scripts, VUE_CLI_SERVICE)
  return result
}

type Fields = Record<string, unknown>

const VUE_CONFIGS = ['vue.config.js', 'vue.config.cjs', 'vue.config.mjs']

const dotFiles = (stem: string): ConfigTransform['file'] => ({
  json: [stem, `${stem}.json`],
  yaml: [`${stem}.yaml`, `${stem}.yml`],
})

/** The fields that Vue CLI moves to files, beside those that every generator's may. */
const TRANSFORMS: Record<string, ConfigTransform> = {
  vue: { file: { js: VUE_CONFIGS } },
  eslintConfig: { file: { ...dotFiles('.eslintrc'), js: ['.eslintrc.js', '.eslintrc.cjs'] } },
  'lint-staged': { file: { js: ['lint-staged.config.js'], ...dotFiles('.lintstagedrc') } },
}

export interface LivePackage {
  /** package.json as an object that the plugin may change. */
  pkg: Manifest
  original: Manifest
  extend: (
    fields: Fields | ((pkg: Manifest) => Fields),
    options?: ExtendPackageOptions | boolean,
  ) => void
  /** Takes the changes of `pkg` into the plan, and those of the plan into `pkg`. */
  sync: () => void
}

export function livePackage(api: GeneratorAPI): LivePackage {
  const read = (): Manifest =>
    parseJsonObject(api.tree.read('package.json') ?? '{}', 'package.json')
  const original = read()
  const pkg = read()
  let known = read()

  function write(fields: Fields, options?: ExtendPackageOptions): void {
    for (const field of Object.keys(fields)) {
      const transform = Object.hasOwn(TRANSFORMS, field) && TRANSFORMS[field]
      if (!transform || field in original) continue
      api.addConfigTransform(field, transform)
      // Plugins count on this file, even where other config is kept in package.json.
      if (field === 'vue' && !VUE_CONFIGS.some(api.tree.exists)) api.tree.write('vue.config.js', '')
    }
    api.extendPackage(modernise(fields, known, api), options)
  }

  function sync(): void {
    for (const field of Object.keys({ ...known, ...pkg })) {
      if (isDeepStrictEqual(pkg[field], known[field])) continue
      const value = pkg[field] ?? null
      write({ [field]: value }, { merge: false, prune: value === null })
    }
    known = read()
    // The plugin may hold on to a field, so one that is the same stays the same object.
    for (const field of Object.keys({ ...known, ...pkg })) {
      if (!(field in known)) delete pkg[field]
      else if (!isDeepStrictEqual(pkg[field], known[field]))
        pkg[field] = structuredClone(known[field])
    }
  }

  return {
    pkg,
    original,
    sync,
    extend(given, options) {
      const fields = { ...(typeof given === 'function' ? given(pkg) : given) }
      sync()
      const rules = typeof options === 'object' ? options : {}
      // Vue CLI merges dependencies whatever `merge` says.
      for (const [field, value] of Object.entries(fields)) {
        const isMerged = field === 'dependencies' || field === 'devDependencies'
        write({ [field]: value }, isMerged ? { ...rules, merge: true } : rules)
      }
      sync()
    },
  }
}
