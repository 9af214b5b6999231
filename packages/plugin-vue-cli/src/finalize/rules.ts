import type { Settings } from '@tool/compat'
import type { RawConfig } from '@tool/service'
import { isRecord } from '@tool/shared-utils'

export interface Use {
  loader: string
  options?: Settings
  ident?: string
}

/** A rule whose loaders have been put into one form. */
export interface Rule extends Settings {
  use?: Use[]
  oneOf?: Rule[]
  rules?: Rule[]
}

/** Every rule of a config, at any depth. */
export function listRules(config: RawConfig): Rule[] {
  const below = (rules: unknown = []): Rule[] =>
    (rules as unknown[])
      .filter(isRecord)
      .flatMap((rule) => [rule, ...below(rule.oneOf), ...below(rule.rules)])
  return below(config.module?.rules)
}

/** A rule's loaders. One that computes them has none to look at. */
export const usesOf = (rule: Rule): Use[] => (Array.isArray(rule.use) ? rule.use : [])

/** The package that a loader is from, whether it is given by name or by path. */
export function loaderPackage(use: Use | undefined): string {
  const inPackage = String(use?.loader).replaceAll('\\', '/').split('node_modules/').at(-1) ?? ''
  return /^(@[^/]+\/)?[^/?]+/.exec(inPackage)?.[0] ?? ''
}

function toUses(given: unknown): Use[] {
  if (typeof given !== 'string') return given ? [given as Use] : []
  return given.split('!').map((request) => {
    const [, loader = request, query] = /^((?:url|file)-loader)\?(.*)$/.exec(request) ?? []
    if (query === undefined) return { loader }
    return { loader, options: Object.fromEntries(new URLSearchParams(query)) }
  })
}

/** Turns `loader`, `loaders`, `query` and `a!b`, which webpack 4 took, into a list under `use`. */
export function spellOutLoaders(rule: Rule): void {
  const given: unknown = rule.use ?? rule.loaders ?? rule.loader
  if (given === undefined || typeof given === 'function') return
  const options = (rule.options ?? rule.query) as Settings | undefined
  const uses = [given].flat().flatMap(toUses)
  if (options && uses[0]) uses[0].options = options
  for (const key of ['loader', 'loaders', 'options', 'query']) delete rule[key]
  // These two only made the old loaders faster.
  rule.use = uses.filter((use) => !/^(cache|thread)-loader$/.test(loaderPackage(use)))
}
