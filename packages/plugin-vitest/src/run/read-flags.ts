import { ToolError } from '@tool/shared-utils'

const TAKEN = /^(?:--(?:mode|engine|task|config|skip-plugins)|-c)(=|$)/

/** The words of a command line that are for Vitest, and the config that `-c` names. */
export function readFlags(words: readonly string[]): { passed: string[]; config?: string } {
  const passed: string[] = []
  const rest = [...words]
  let config: string | undefined
  for (let word = rest.shift(); word !== undefined && word !== '--'; word = rest.shift()) {
    const match = TAKEN.exec(word)
    if (!match) {
      passed.push(word)
      continue
    }
    const value = match[1] ? word.slice(match[0].length) : rest.shift()
    if (!value) throw new ToolError(`${word} needs a value.`, { code: 'BAD_FLAG', usage: true })
    if (word.startsWith('-c')) config = value
  }
  return { passed: [...passed, ...rest], config }
}
