import type { Answers } from '@tool/generator-api'
import { COUNTERPARTS } from '../host/plugin-names.ts'

const LINT_CONFIGS: Record<string, string> = {
  base: 'recommended',
  standard: 'standard',
  prettier: 'prettier',
}

/**
 * The answers that need no note to the user, by plugin: they are mapped, or change nothing here.
 */
const KNOWN: Record<string, string[]> = {
  router: ['historyMode'],
  eslint: ['config', 'lintOn'],
  typescript: ['useTsWithBabel'],
}

function toAnswers(name: string, given: Answers, notes: string[]): Answers {
  if (name === 'router') return { history: Boolean(given.historyMode) }
  if (name === 'vuex') return { library: 'vuex' }
  if (name !== 'eslint') return {}
  const { config = 'base', lintOn = [] } = given as { config?: string; lintOn?: unknown }
  const mapped = Object.hasOwn(LINT_CONFIGS, config) && LINT_CONFIGS[config]
  if (!mapped) notes.push(`The ESLint config "${config}" has no counterpart. "standard" is used.`)
  return { config: mapped || 'standard', lintOn }
}

/** tool's plugin and answers for an official Vue CLI plugin. What differs goes into `notes`. */
export function convertOfficial(
  name: string,
  given: Answers,
  notes: string[],
): Record<string, Answers> {
  const id = `@vue/cli-plugin-${name}`
  const own = Object.hasOwn(COUNTERPARTS, name) && COUNTERPARTS[name]
  if (!own) {
    notes.push(`${id} has no counterpart, and is left out.`)
    return {}
  }
  if (/^(unit|e2e)-/.test(name)) notes.push(`${id} is replaced by the plugin ${own}.`)
  const known = ['prompts', 'version', ...(KNOWN[name] ?? [])]
  for (const [key, value] of Object.entries(given)) {
    if (value && !known.includes(key))
      notes.push(`"${key}" of ${id} has no counterpart, and is left out.`)
  }
  // SWC does what Vue CLI's Babel preset did.
  if (name === 'babel') return {}
  return { [own]: given.prompts ? { prompts: true } : toAnswers(name, given, notes) }
}
