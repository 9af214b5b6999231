import type { Manifest } from '@tool/shared-utils'

/** How a project's own script calls `tool-service build`. */
export interface BuildCall {
  /** The script's name, if there is one. */
  script?: string
  flags: string[]
  env: Record<string, string>
}

const WORD = /&&|\|\|?|[;&]|(?:"[^"]*"|'[^']*'|[^\s"';&|])+/g
const ASSIGNMENT = /^([A-Za-z_]\w*)=(.*)$/s
const isSeparator = (word: string): boolean => /^([;&|]|\d?>)/.test(word)
const unquote = (word: string): string => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2')

function readCall(script: string, command: string): BuildCall | undefined {
  const words: string[] = command.match(WORD) ?? []
  const at = words.findIndex((word, i) => /\btool-service$/.test(word) && words[i + 1] === 'build')
  if (at < 0) return undefined
  const after = words.slice(at + 2)
  const end = after.findIndex(isSeparator)
  const flags = after.slice(0, end < 0 ? undefined : end)
  // What only a shell could expand is left out, and with it the flags that may depend on it.
  const isPlain = (word: string): boolean => !/[$`]|%\w+%/.test(word)
  const assignments = words.slice(0, at).filter(isPlain).map(unquote)
  return {
    script,
    flags: flags.every(isPlain) ? flags.map(unquote).filter((flag) => flag !== '--watch') : [],
    env: Object.fromEntries(
      assignments.flatMap((word) => {
        const [, name, value = ''] = ASSIGNMENT.exec(word) ?? []
        return name ? [[name, value]] : []
      }),
    ),
  }
}

/** The flags and variables of the `build` script, or else of the first script that builds. */
export function readBuildScript({ scripts = {} }: Manifest): BuildCall {
  const calls = Object.entries(scripts).flatMap(([name, text]) => readCall(name, `${text}`) ?? [])
  return calls.find(({ script }) => script === 'build') ?? calls[0] ?? { flags: [], env: {} }
}
