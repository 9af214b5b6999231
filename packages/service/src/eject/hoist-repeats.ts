import { isObject, mapParts, type Code } from './code.ts'
import { printCode } from './print-code.ts'

const WORTH_A_NAME = 60

/** Gives a name to each long object that occurs more than once. `claim` makes a name unique. */
export function hoistRepeats(
  roots: readonly Code[],
  claim: (wanted: string) => string,
): { codes: Code[]; constants: [string, Code][] } {
  const counts = new Map<string, number>()
  const count = (code: Code): Code => {
    const text = JSON.stringify(code)
    counts.set(text, (counts.get(text) ?? 0) + 1)
    return counts.get(text) === 1 ? mapParts(code, count) : code
  }
  roots.forEach(count)

  const names = new Map<string, string>()
  const constants: [string, Code][] = []
  const hoist = (code: Code, key?: string): Code => {
    const text = JSON.stringify(code)
    const known = names.get(text)
    if (known) return known
    const result = mapParts(code, hoist)
    const isRepeated = isObject(code) && (counts.get(text) ?? 0) > 1
    if (!isRepeated || !key || printCode(code).length < WORTH_A_NAME) return result
    const name = claim(`shared-${key}`)
    names.set(text, name)
    constants.push([name, result])
    return name
  }
  return { codes: roots.map((root) => hoist(root)), constants }
}
