import { ToolError } from '@tool/shared-utils'
import { parse } from 'dotenv'
import type { EnvVariable } from '../types/plugin-api.ts'

/** Variables with this prefix reach client code. */
export const CLIENT_PREFIX = 'TOOL_APP_'

const REFERENCE = /\\\$|\$([A-Za-z_]\w*)|\$\{(\w+)(?:(:?[-+])((?:[^{}]|\{[^{}]*\})*))?\}/g

/**
 * Expands `$A`, `${A}`, `${A:-default}` and `${A:+alternative}` in one pass. dotenv-expand scans
 * its own output again, which mangles a value that holds `$` and never ends on some cycles.
 */
function expand(text: string, lookUp: (name: string) => string | undefined): string {
  return text.replace(
    REFERENCE,
    (_, bare?: string, braced?: string, operator?: string, operand: string = '') => {
      const name = bare ?? braced
      if (name === undefined) return '$'
      const value = lookUp(name)
      const isSet = operator?.startsWith(':') ? Boolean(value) : value !== undefined
      if (operator?.endsWith('+')) return isSet ? expand(operand, lookUp) : ''
      return isSet ? (value ?? '') : expand(operand, lookUp)
    },
  )
}

/** Merges env files, given weakest first. The shell beats them all. */
export function resolveEnv(
  files: readonly { name: string; text: string }[],
  shell: Record<string, string | undefined>,
): Record<string, EnvVariable> {
  const definitions = files.flatMap(({ name: source, text }) =>
    Object.entries(parse(text)).map(([name, raw]) => ({ name, raw, source })),
  )
  type Definition = (typeof definitions)[number]

  function valueOf(name: string, trail: Definition[]): string | undefined {
    if (Object.hasOwn(shell, name) && shell[name] !== undefined) return shell[name]
    // `A=$A:more` builds on the value from a weaker file.
    const found = definitions.findLast((item) => item.name === name && !trail.includes(item))
    if (found) return expand(found.raw, (other) => valueOf(other, [...trail, found]))
    const last = trail.at(-1)
    if (!last || last.name === name || !trail.some((item) => item.name === name)) return undefined
    const cycle = [...trail.map((item) => item.name), name].join(' → ')
    throw new ToolError(`These variables in ${last.source} refer to each other: ${cycle}.`, {
      code: 'ENV_CYCLE',
      file: last.source,
      hint: 'Give one of them a value of its own, or write \\$ for a plain dollar sign.',
    })
  }

  const fromShell = Object.keys(shell).filter((name) => name.startsWith(CLIENT_PREFIX))
  const names = [...new Set([...definitions.map(({ name }) => name), ...fromShell])].sort()
  return Object.fromEntries(
    names.map((name) => {
      const file = definitions.findLast((item) => item.name === name)?.source
      const source = shell[name] === undefined && file ? file : 'shell'
      return [name, { value: valueOf(name, []) ?? '', source }]
    }),
  )
}
