const STARTER_LINE = /^([ \t]*)(?:<WelcomePage \/>|<h1>Hello, world<\/h1>)$/m
const STARTER_IMPORT =
  /^import WelcomePage from (['"])\.\/components\/WelcomePage(?:\.vue)?\1(;?)$/m

interface Replacement {
  /** What takes the place of the starter's element. */
  markup: readonly string[]
  /** The named imports that take the place of the starter's import, and their module. */
  names: string
  from: string
}

/**
 * Swaps the starter's line in a root component for other markup, and leaves every other line as it
 * is. Gives `undefined` when the user has taken that line out.
 */
export function replaceStarter(source: string, replacement: Replacement): string | undefined {
  if (!STARTER_LINE.test(source)) return undefined
  const { markup, names, from } = replacement
  const edited = source.replace(STARTER_LINE, (_, indent: string) =>
    markup.map((line) => indent + line).join('\n'),
  )
  const isStillUsed = /\bWelcomePage\b/.test(edited.replace(STARTER_IMPORT, ''))
  if (isStillUsed) return edited
  return edited.replace(STARTER_IMPORT, `import { ${names} } from $1${from}$1$2`)
}
