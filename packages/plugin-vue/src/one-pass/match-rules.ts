import { compileCondition } from '@tool/internal/rule-conditions'

export interface Use {
  loader: string
  options?: unknown
}

/** What the rules do to a module. */
export interface RuleEffects {
  uses: Use[]
  /** Whether a rule does more than these loaders tell, or may or may not apply. */
  isOpaque: boolean
  type?: string
}

interface Probe {
  /** The name that the rules see, such as App.vue.ts. */
  resource: string
  realResource: string
  resourceQuery: string
}

type Rule = Record<string, unknown>

const SUBJECTS: Record<string, keyof Probe | 'dependency'> = {
  test: 'resource',
  include: 'resource',
  exclude: 'resource',
  resource: 'resource',
  realResource: 'realResource',
  resourceQuery: 'resourceQuery',
  dependency: 'dependency',
}
const UNDERSTOOD = /^(use|loader|options|enforce|type|rules|oneOf)$/

function toConditions(rule: Rule): ((probe: Probe) => boolean)[] {
  return Object.entries(SUBJECTS).flatMap(([key, subject]) => {
    if (rule[key] === undefined) return []
    const test = compileCondition(key === 'exclude' ? { not: rule[key] } : rule[key])
    return (probe: Probe) => test(subject === 'dependency' ? 'esm' : probe[subject])
  })
}

/** Whether a setting leaves a block as it would be without a module of its own. */
function isPlain(key: string, value: unknown, { type }: Rule): boolean {
  if (value === undefined || key in SUBJECTS || UNDERSTOOD.test(key)) return true
  if (key === 'sideEffects') return value === true && type === 'css/auto'
  return key === 'resolve' && JSON.stringify(value) === '{"fullySpecified":false}'
}

/** Adds a rule's effects, and returns whether it applies for certain, which ends a `oneOf`. */
type Step = (probe: Probe, effects: RuleEffects) => boolean

function toSteps(entries: unknown = []): Step[] {
  const rules = (entries as unknown[]).filter((rule) => rule && typeof rule === 'object') as Rule[]
  return rules.map((rule) => {
    const conditions = toConditions(rule)
    const isCertain = Object.keys(rule).every((key) => isPlain(key, rule[key], rule))
    const uses = [rule.loader ? rule : rule.use].flat().filter(Boolean)
    const [nested, branches] = [toSteps(rule.rules), toSteps(rule.oneOf)]
    return (probe, effects) => {
      for (const holds of conditions) if (!holds(probe)) return false
      if (!isCertain) effects.isOpaque = true
      if (typeof rule.type === 'string') effects.type = rule.type
      for (const use of uses) {
        if (typeof use === 'function') effects.isOpaque = true
        else effects.uses.push(typeof use === 'string' ? { loader: use } : (use as Use))
      }
      for (const step of nested) step(probe, effects)
      branches.some((step) => step(probe, effects))
      return isCertain
    }
  })
}

const compiled = new WeakMap<unknown[], Step[]>()

/** Works out which loaders a module would get. Neither engine offers that to a loader. */
export function matchRules(rules: unknown[], probe: Probe): RuleEffects {
  const steps = compiled.get(rules) ?? toSteps(rules)
  compiled.set(rules, steps)
  const effects: RuleEffects = { uses: [], isOpaque: false }
  for (const step of steps) step(probe, effects)
  return effects
}
