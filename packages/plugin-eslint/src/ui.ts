import type { Prompt } from '@tool/generator-api'
import { isRecord } from '@tool/shared-utils'
import type { UiPlugin } from '@tool/ui'
import { FLAT_CONFIG_FILES } from './config-files.ts'

const RULES = {
  'no-console': 'Calls of console.log and its siblings.',
  'no-debugger': 'Debugger statements.',
  eqeqeq: 'Comparisons with == and !=.',
  'prefer-const': 'Variables that never change but are declared with let.',
  'no-var': 'Variables that are declared with var.',
}
const SEVERITIES = ['off', 'warn', 'error']

/** The last entry of a flat config that holds rules for all files, or the place for a new one. */
function findRules(config: unknown): { index: number; rules: Record<string, unknown> } | undefined {
  if (!Array.isArray(config)) return undefined
  const entries: unknown[] = config
  const index = entries.findLastIndex((one) => isRecord(one) && Object.keys(one).join() === 'rules')
  const { rules } = (entries[index] ?? {}) as { rules?: unknown }
  return isRecord(rules) ? { index, rules } : { index: entries.length, rules: {} }
}

function rulePrompts(rules: Record<string, unknown>): Prompt[] {
  return Object.entries(RULES).map(([name, description]) => {
    const [severity] = [rules[name]].flat() as (string | number | undefined)[]
    return {
      name,
      type: 'list',
      message: name,
      description,
      choices: [{ name: 'As the rule set has it', value: undefined }, ...SEVERITIES],
      default: typeof severity === 'number' ? SEVERITIES[severity] : severity,
    }
  })
}

const lintOnSave = (config: unknown): Prompt => ({
  name: 'lintOnSave',
  type: 'list',
  message: 'Lint on save',
  description: 'Whether serve lints the files that you change.',
  default: isRecord(config) && (config.lintOnSave as string | boolean),
  choices: [
    { name: 'Off', value: false },
    { name: 'In the terminal only', value: 'warning' },
    { name: 'Errors also cover the page', value: true },
    { name: 'Errors and warnings also cover the page', value: 'error' },
  ],
})

const ui: UiPlugin = ({ describeConfig, describeTask }) => {
  describeConfig({
    id: 'eslint',
    title: 'ESLint',
    description: 'When to lint, and some common rules.',
    files: { eslint: FLAT_CONFIG_FILES },
    onRead({ data }) {
      const found = findRules(data.eslint)
      return [lintOnSave(data.tool), ...(found ? rulePrompts(found.rules) : [])]
    },
    onWrite({ answers: { lintOnSave: onSave, ...severities }, data, set }) {
      if (onSave !== undefined) set('tool', 'lintOnSave', onSave)
      const { index = 0, rules = {} } = findRules(data.eslint) ?? {}
      for (const [rule, severity] of Object.entries(severities)) {
        const keepsOptions = severity !== undefined && Array.isArray(rules[rule])
        set('eslint', [index, 'rules', rule, ...(keepsOptions ? [0] : [])], severity)
      }
    },
  })
  describeTask({
    match: /\btool-service lint(\s[^&|;]*)?$/,
    description: 'Lints the sources',
    prompts: [{ name: 'fix', type: 'confirm', message: 'Correct what can be corrected safely' }],
    onBeforeRun: ({ answers, args }) => answers.fix && args.push('--fix'),
  })
}

export default ui
