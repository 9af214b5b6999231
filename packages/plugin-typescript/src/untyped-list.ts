import { posix } from 'node:path'

/** The file that names the sources whose type errors do not fail a build. */
export const UNTYPED_LIST = 'untyped-files.txt'

const HEADER = `# These files came from JavaScript. Their type errors do not stop serve or build.
# The typecheck script shows the errors. Delete a line once its file has none.
`

/** The listed paths, spelled as the checker prints them. */
export const parseUntypedList = (text = ''): string[] =>
  text
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'))
    .map((line) => posix.normalize(line.replaceAll('\\', '/')))

/** The text of the list with more files in it. */
export function extendUntypedList(text: string | undefined, files: readonly string[]): string {
  const known = new Set(parseUntypedList(text))
  const lines = [...new Set(files)].filter((file) => !known.has(file)).sort()
  return (text?.replace(/[^\n]$/, '$&\n') ?? HEADER) + lines.map((file) => `${file}\n`).join('')
}
