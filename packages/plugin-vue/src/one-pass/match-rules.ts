export interface Use {
  loader: string
  options?: unknown
}

/** What the rules do to a module. */
export interface Treatment {
  uses: Use[]
  /** Whether a rule does more than these loaders tell, or may or may not apply. */
  isOpaque: boolean
  type?: string
}

export interface Probe {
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

function holds(condition: unknown, value: string): boolean {
  if (condition instanceof RegExp) return value.search(condition) >= 0
  if (typeof condition === 'string') return condition ? value.startsWith(condition) : !value
  if (typeof condition === 'function') return Boolean((condition as (x: string) => unknown)(value))
  if (Array.isArray(condition)) return condition.some((one) => holds(one, value))
  const { and, or, not } = condition as { and?: unknown[]; or?: unknown[]; not?: unknown }
  return (
    (and?.every((one) => holds(one, value)) ?? true) &&
    (!or || holds(or, value)) &&
    (!not || !holds(not, value))
  )
}

function fits(rule: Rule, probe: Probe): boolean {
  for (const key in rule) {
    const subject = SUBJECTS[key]
    if (!subject || rule[key] === undefined) continue
    const value = subject === 'dependency' ? 'esm' : probe[subject]
    if (holds(rule[key], value) === (key === 'exclude')) return false
  }
  return true
}

/** Whether a setting leaves a block as it would be without a module of its own. */
function isPlain(key: string, value: unknown, { type }: Rule): boolean {
  if (value === undefined || key in SUBJECTS || UNDERSTOOD.test(key)) return true
  if (key === 'sideEffects') return value === true && type === 'css/auto'
  return key === 'resolve' && JSON.stringify(value) === '{"fullySpecified":false}'
}

/** Returns whether the rule applies for certain, which ends a `oneOf`. */
function apply(entry: unknown, probe: Probe, treatment: Treatment): boolean {
  const rule = entry as Rule
  if (!entry || typeof entry !== 'object' || !fits(rule, probe)) return false
  const isCertain = Object.keys(rule).every((key) => isPlain(key, rule[key], rule))
  if (!isCertain) treatment.isOpaque = true
  if (typeof rule.type === 'string') treatment.type = rule.type
  for (const use of [rule.loader ? rule : rule.use].flat()) {
    if (typeof use === 'function') treatment.isOpaque = true
    else if (use) treatment.uses.push(typeof use === 'string' ? { loader: use } : (use as Use))
  }
  for (const nested of (rule.rules ?? []) as unknown[]) apply(nested, probe, treatment)
  ;(rule.oneOf as unknown[] | undefined)?.some((branch) => apply(branch, probe, treatment))
  return isCertain
}

/** Works out which loaders a module would get. Neither engine offers that to a loader. */
export function matchRules(rules: unknown[], probe: Probe): Treatment {
  const treatment: Treatment = { uses: [], isOpaque: false }
  for (const rule of rules) apply(rule, probe, treatment)
  return treatment
}
