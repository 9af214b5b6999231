import { isRecord, ToolError, type Manifest } from '@tool/shared-utils'
import intersects from 'semver/ranges/intersects.js'
import minVersion from 'semver/ranges/min-version.js'
import validRange from 'semver/ranges/valid.js'
import type { ExtendPackageOptions } from '../api/types.ts'
import { markCode } from '../config/js-value.ts'
import { DEPENDENCY_FIELDS, positionFor } from './key-order.ts'
import { mergeDeep, valueAt } from './merge-deep.ts'

/**
 * Of two specs for one dependency, the one that starts at the newer version. A spec that is no
 * range (a path, URL or tag) was chosen on purpose, so it beats one that is.
 */
export function chooseRange(present: string, asked: string): { range: string; clash: boolean } {
  if (present === asked) return { range: present, clash: false }
  const [from, to] = [present, asked].map((spec) => validRange(spec) && minVersion(spec))
  if (!from || !to) return { range: from ? asked : present, clash: true }
  // For a prerelease, `intersects` depends on the order of its arguments.
  const overlap = intersects(present, asked) || intersects(asked, present)
  return { range: to.compare(from) > 0 ? asked : present, clash: !overlap }
}

/** A value of package.json that a plugin replaced. If the user had set it, that is a conflict. */
export interface Overwrite {
  keys: readonly string[]
  previous: unknown
}

interface Extension {
  manifest: Manifest
  overwrites: Overwrite[]
  warnings: string[]
  /** The names of the dependencies that were asked for. */
  dependencies: string[]
}

const badFields = (message: string): ToolError =>
  new ToolError(message, {
    code: 'BAD_ARGUMENT',
    hint: "For example: api.extendPackage({ dependencies: { dayjs: '^1.11.0' } })",
  })

/** Each dependency that is asked for, under the field where the project lists it already. */
function listDependencies(manifest: Manifest, fields: Record<string, unknown>) {
  const installed = DEPENDENCY_FIELDS.filter((field) => field !== 'peerDependencies')
  return DEPENDENCY_FIELDS.flatMap((field) => {
    const specs = fields[field] ?? {}
    if (!isRecord(specs)) throw badFields(`"${field}" must be an object.`)
    return Object.entries(specs).map(([name, spec]) => {
      if (spec != null && typeof spec !== 'string') {
        throw badFields(`The version of ${name} must be a string.`)
      }
      const homes = installed.includes(field) && spec != null ? [field, ...installed] : []
      const lists = (source: unknown) => (home: string) => valueAt(source, [home, name]) != null
      // One that is asked for twice is listed once.
      const asked = homes.length > 0 ? installed.find(lists(fields)) : undefined
      return { name, spec, field: homes.find(lists(manifest)) ?? asked ?? field }
    })
  })
}

export function extendPackage(
  manifest: Manifest,
  given: unknown,
  { merge = true, prune = false, forceOverwrite = false }: ExtendPackageOptions = {},
): Extension {
  const fields = markCode(given)
  if (!isRecord(fields)) throw badFields('extendPackage needs an object of fields.')
  const overwrites: Overwrite[] = []
  const warnings: string[] = []
  const replace = (keys: readonly string[], present: unknown, asked: unknown): unknown => {
    if (forceOverwrite) return asked
    const [field = '', name] = keys
    let value = asked
    if (DEPENDENCY_FIELDS.includes(field) && typeof present === 'string') {
      const { range, clash } = chooseRange(present, String(asked))
      const both = `${name} ${String(asked)} conflicts with ${present}`
      if (clash) warnings.push(`${both}, which the project has. ${range} is preferred.`)
      value = range
    }
    if (value !== present) overwrites.push({ keys, previous: present })
    return value
  }

  const rules = { prune, replace, position: positionFor }
  const dependencies = listDependencies(manifest, fields)
  let result: unknown = manifest
  for (const [field, value] of Object.entries(fields)) {
    if (!merge && value !== undefined) {
      const whole = mergeDeep(undefined, value, rules, [field])
      const placed = mergeDeep(
        result,
        { [field]: whole === undefined ? null : true },
        { prune: true, position: positionFor },
      )
      result = whole === undefined ? placed : { ...(placed as Manifest), [field]: whole }
    } else if (!DEPENDENCY_FIELDS.includes(field) || value == null) {
      result = mergeDeep(result, { [field]: value }, rules) ?? result
    }
  }
  for (const { field, name, spec } of merge ? dependencies : []) {
    if (spec != null || prune) result = mergeDeep(result, { [field]: { [name]: spec } }, rules)
  }
  const names = dependencies.filter(({ spec }) => spec != null).map(({ name }) => name)
  return { manifest: result as Manifest, overwrites, warnings, dependencies: names }
}
