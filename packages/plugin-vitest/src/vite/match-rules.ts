import path from 'node:path'
import { compileCondition } from '@tool/internal/rule-conditions'

type Condition =
  | string
  | Condition[]
  | { source?: string; flags?: string; and?: Condition[]; or?: Condition[]; not?: Condition }

export interface Use {
  loader: string
  options?: Record<string, unknown>
}

/** A module rule of the build, as data that survives JSON. */
export interface Rule {
  test?: Condition
  include?: Condition
  exclude?: Condition
  resourceQuery?: Condition
  dependency?: Condition
  enforce?: 'pre' | 'post'
  type?: string
  use: Use[]
  oneOf: Rule[]
  rules: Rule[]
}

const CONDITIONS = ['test', 'include', 'exclude', 'resourceQuery', 'dependency'] as const
const ORDER = { post: 0, normal: 1, pre: 2 }

function toCondition(value: unknown): unknown {
  if (value instanceof RegExp) return { source: value.source, flags: value.flags }
  // A function cannot be carried over, so it matches nothing.
  if (typeof value === 'function') return []
  if (Array.isArray(value)) return value.map(toCondition)
  if (typeof value !== 'object' || value === null) return value
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, toCondition(item)]))
}

export function readRules(rules: unknown): Rule[] {
  const given = (Array.isArray(rules) ? rules : []) as (Record<string, unknown> | undefined)[]
  return given
    .filter(
      (rule) =>
        rule?.test ?? rule?.resourceQuery ?? rule?.oneOf ?? rule?.type ?? rule?.use ?? rule?.loader,
    )
    .map((rule = {}) => ({
      ...Object.fromEntries(CONDITIONS.map((key) => [key, toCondition(rule[key])])),
      enforce: rule.enforce as Rule['enforce'],
      type: rule.type as Rule['type'],
      use: ([rule.use ?? rule].flat() as (Use | string | undefined)[])
        .map((use) => (typeof use === 'string' ? { loader: use } : use))
        .flatMap((use) => (use?.loader ? { loader: use.loader, options: use.options } : [])),
      oneOf: readRules(rule.oneOf),
      rules: readRules(rule.rules),
    }))
}

const fits = (condition: Condition | undefined, text: string): boolean =>
  condition === undefined || compileCondition(condition)(text)

/** The rules that the build applies to an imported file. */
export function rulesFor(rules: Rule[], file: string, query: string): Rule[] {
  const native = path.normalize(file)
  const applies = (rule: Rule): boolean =>
    fits(rule.test, native) &&
    fits(rule.include, native) &&
    !fits(rule.exclude ?? [], native) &&
    fits(rule.resourceQuery, query) &&
    fits(rule.dependency, 'esm')
  return rules.filter(applies).flatMap((rule) => {
    const inner = [...rule.rules, ...rule.oneOf.filter(applies).slice(0, 1)]
    return [rule, ...rulesFor(inner, file, query)]
  })
}

/** The loaders of a file, in the order in which they run. */
export function usesFor(rules: Rule[], file: string, query: string): Use[] {
  return rulesFor(rules, file, query)
    .sort((a, b) => ORDER[a.enforce ?? 'normal'] - ORDER[b.enforce ?? 'normal'])
    .flatMap(({ use }) => use)
    .reverse()
}
