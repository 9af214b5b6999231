import { ToolError } from '@tool/shared-utils'
import { parse } from 'dotenv'
import type { EnvVariable } from '../types/plugin-api.ts'

const REFERENCE = /\\\$|\$([A-Za-z_]\w*)|\$\{([\w.]+)(:?[-+]|(?=\}))/

/** The index of the brace that closes an open one, or -1. */
function closingBrace(text: string): number {
  let depth = 0
  for (const { 0: brace, index } of text.matchAll(/[{}]/g)) {
    depth += brace === '{' ? 1 : -1
    if (depth < 0) return index
  }
  return -1
}

/**
 * Expands `$A`, `${A}`, `${A:-default}` and `${A:+alternative}` in one pass. dotenv-expand scans
 * its own output again, which mangles a value that holds `$` and never ends on some cycles.
 */
function expandValue(text: string, lookUp: (name: string) => string | undefined): string {
  let result = ''
  let rest = text
  for (let match = REFERENCE.exec(rest); match; match = REFERENCE.exec(rest)) {
    const [start, bare, braced, operator = ''] = match
    result += rest.slice(0, match.index)
    rest = rest.slice(match.index + start.length)
    if (braced === undefined) {
      result += bare === undefined ? '$' : (lookUp(bare) ?? '')
      continue
    }
    const value = lookUp(braced)
    const end = closingBrace(rest)
    if (end < 0) {
      result += start
      continue
    }
    const operand = rest.slice(0, end)
    rest = rest.slice(end + 1)
    // As in dotenv-expand, and unlike in a shell, an empty value counts as unset without the colon
    // too.
    if (operator.endsWith('+')) result += value ? expandValue(operand, lookUp) : ''
    else result += value || expandValue(operand, lookUp)
  }
  return result + rest
}

/** Variables with this prefix reach client code. */
export const CLIENT_PREFIX = 'TOOL_APP_'

/** Without a limit, variables that each refer to the next one twice would fill the memory. */
const MAX_REFERENCES = 1000

interface Definition {
  name: string
  raw: string
  source: string
}

function cycleError(trail: Definition[], name: string, file: string): ToolError {
  const cycle = [...trail.map((item) => item.name), name].join(' → ')
  return new ToolError(`These variables in ${file} refer to each other: ${cycle}.`, {
    code: 'ENV_CYCLE',
    file,
    hint: 'Give one of them a value of its own, or write \\$ for a plain dollar sign.',
  })
}

function limitError({ name, source: file }: Definition): ToolError {
  return new ToolError(`${name} in ${file} expands more than ${MAX_REFERENCES} references.`, {
    code: 'OVER_LIMIT',
    file,
    hint: 'Write the value out, or write \\$ for a plain dollar sign.',
  })
}

/**
 * Merges env files, lowest priority first. The shell overrides them, except for `NODE_ENV`, where
 * `nodeEnv` is used instead: container images and test runners set it for their own purposes.
 */
export function resolveEnv(
  files: readonly { name: string; text: string }[],
  shell: Record<string, string | undefined>,
  nodeEnv?: string,
): Record<string, EnvVariable> {
  const definitions: Definition[] = files.flatMap(({ name: source, text }) =>
    Object.entries(parse(text)).map(([name, raw]) => ({ name, raw, source })),
  )
  let references = 0

  // Never from a copy of `process.env`: on Windows only the original ignores the case of a name.
  function fromShell(name: string): string | undefined {
    const value = name === 'NODE_ENV' ? nodeEnv : shell[name]
    return typeof value === 'string' ? value : undefined
  }

  function valueOf(name: string, trail: Definition[]): string | undefined {
    references = trail[0] ? references + 1 : 0
    if (trail[0] && references > MAX_REFERENCES) throw limitError(trail[0])
    if (fromShell(name) !== undefined) return fromShell(name)
    // `A=$A:more` builds on the value from a file of lower priority.
    const found = definitions.findLast((item) => item.name === name && !trail.includes(item))
    if (found) return expandValue(found.raw, (other) => valueOf(other, [...trail, found]))
    const last = trail.at(-1)
    if (!last || last.name === name || !trail.some((item) => item.name === name)) return undefined
    throw cycleError(trail, name, last.source)
  }

  const forClient = Object.keys(shell).filter((name) => name.startsWith(CLIENT_PREFIX))
  const names = [...new Set([...definitions.map(({ name }) => name), ...forClient])].sort()
  return Object.fromEntries(
    names.map((name) => {
      const file = definitions.findLast((item) => item.name === name)?.source
      const source = fromShell(name) === undefined && file ? file : 'shell'
      return [name, { value: valueOf(name, []) ?? '', source }]
    }),
  )
}
