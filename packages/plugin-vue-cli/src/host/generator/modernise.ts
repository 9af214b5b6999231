import type { GeneratorAPI } from '@tool/generator-api'
import type { Manifest } from '@tool/shared-utils'
import { rewriteCommands, startsBelow } from '@tool/compat/generator'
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
export function modernise(fields: Ranges, present: Manifest, api: GeneratorAPI): Ranges {
  const result = { ...fields }
  for (const field of ['dependencies', 'devDependencies'] as const) {
    if (fields[field])
      result[field] = moderniseRanges(fields[field] as Ranges, present[field] ?? {}, api)
  }
  if (fields.scripts) result.scripts = rewriteCommands(fields.scripts, VUE_CLI_SERVICE)
  return result
}
