const SERVICE_FLAG = /^--(mode|engine|task|config|skip-plugins|url)(=|$)/

/** Sorts the words of a command line into those for the dev server and those for Playwright. */
export function splitFlags(words: readonly string[]): { server: string[]; runner: string[] } {
  const server: string[] = []
  const runner: string[] = []
  const rest = [...words]
  for (let word = rest.shift(); word !== undefined && word !== '--'; word = rest.shift()) {
    const [, name, equals] = SERVICE_FLAG.exec(word) ?? []
    const taken = name && !equals ? [word, ...rest.splice(0, 1)] : [word]
    if (!name) runner.push(word)
    else if (name !== 'url') server.push(...taken)
  }
  return { server, runner: [...runner, ...rest] }
}
