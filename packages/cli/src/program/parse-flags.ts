interface ParsedFlags {
  /** Values by camelCase name. A repeated flag gives an array; `--no-x` gives `false`. */
  flags: Record<string, string | boolean | (string | boolean)[]>
  positionals: string[]
}

const camelCase = (name: string): string =>
  name.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase())

/** Reads long flags that nobody declared, such as the answers to a plugin's prompts. */
export function parseFlags(argv: readonly string[]): ParsedFlags {
  const flags = new Map<string, ParsedFlags['flags'][string]>()
  const positionals: string[] = []
  const rest = [...argv]
  const add = (name: string, value: string | boolean): void => {
    const earlier = flags.get(camelCase(name))
    flags.set(camelCase(name), earlier === undefined ? value : [earlier, value].flat())
  }
  for (let arg = rest.shift(); arg !== undefined && arg !== '--'; arg = rest.shift()) {
    const [, name, value] = /^--([^=]+)(?:=(.*))?$/s.exec(arg) ?? []
    if (name === undefined) positionals.push(arg)
    else if (value !== undefined) add(name, value)
    else if (name.startsWith('no-')) add(name.slice(3), false)
    else add(name, /^--?[a-z-]/i.test(rest[0] ?? '--') ? true : (rest.shift() ?? true))
  }
  return { flags: Object.fromEntries(flags), positionals: [...positionals, ...rest] }
}
