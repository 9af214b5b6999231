import type { ManifestEditor } from './edit-manifest.ts'

/** A word as it was typed, with the white space before it. */
export interface Word {
  gap: string
  text: string
}

/** The words between two operators. Joining every gap, word and `end` gives the line back. */
export interface Command {
  words: Word[]
  end: string
}

/** A quote that is never closed counts as a letter, as it does for Windows' `set A=it's`. */
const QUOTED: RegExp = /"(?:\\.|[^"\\])*"|'[^']*'/gs

// An escaped quote stands for one of an inner shell, where a command may start.
const OPERATOR = String.raw`[;&|()\x60\n]|\\["']|$`
const WORD = String.raw`(?:${QUOTED.source}|\\(?!["'])|[^\s;&|()\x60\\])+`
const TOKEN = new RegExp(String.raw`([^\S\n]*)(?:(${WORD})|(${OPERATOR}))`, 'gs')

/** Splits a line for sh or cmd.exe just far enough to tell where a program is named. */
function splitCommands(line: string): Command[] {
  const commands: Command[] = []
  let words: Word[] = []
  for (const [, gap = '', text, operator] of line.matchAll(TOKEN)) {
    if (text !== undefined) words.push({ gap, text })
    else {
      commands.push({ words, end: gap + operator })
      words = []
    }
  }
  return commands
}

/** The program of an old toolchain, as command lines name it. */
export interface OldProgram {
  bin: string
  /** The packages that hold it. */
  packages: string[]
  /** The commands that the service takes over. */
  commands: RegExp
  /** True if the bin's name is also a common folder name. Only its position then marks a call. */
  isCommonName?: boolean
  /** Changes a call's words in place, once its bin is the new one. An empty word is taken out. */
  adjust?: (words: string[], at: { bin: number; command: number }) => void
}

export const SERVICE_FILE = 'node_modules/@tool/service/bin/tool-service.cjs'

/** These take text, or names of scripts and packages, and run no bin. */
const RUNS_NOTHING = /^(echo|printf|git|grep|sed|npm(?! (exec|x)\b)|run-[sp]|npm-run-all)( |$)/
/** What may stand before the program that a command runs. */
const LEAD =
  /^(\w+=.*|-.*|cross-env(-shell)?|env|npx|yarn|pnpm|bunx?|npm|exec|run|node|call|time|sudo)$/s
/** These take the name of a file before that of the program. */
const ENV_RUNNER = /^(dotenv|env-cmd)$/

/** The new spelling of a word that names the program: as a bin, a package or a file of one. */
function renameProgram(word: string, { bin, packages }: OldProgram): string | undefined {
  const [, quote = '', name = ''] = /^(["']?)(.*)\1$/s.exec(word) ?? []
  if (name === bin || packages.includes(name)) return `${quote}tool-service${quote}`
  const [, start, file = ''] = /^(\S*?)node_modules[\\/](\S+)$/.exec(name) ?? []
  const path = file.replaceAll('\\', '/')
  if (path === `.bin/${bin}` || path === `.bin/${bin}.cmd`) {
    return quote + name.replace(/[\w-]+(?=(\.cmd)?$)/, 'tool-service') + quote
  }
  const owner = packages.find((id) => path.startsWith(`${id}/`))
  const inner = owner && path.slice(owner.length + 1).replace(/\.js$/, '')
  if (inner === `bin/${bin}`) return quote + start + SERVICE_FILE + quote
  // react-scripts has a file for each command.
  const command = /^scripts\/(start|build|test)$/.exec(inner ?? '')?.[1]
  return command && `${quote}${start}${SERVICE_FILE}${quote} ${command.replace('start', 'serve')}`
}

/** Rewrites the call in one command's words, if there is one. */
function rewriteCall(words: string[], program: OldProgram, isQuoted: boolean): void {
  for (const [bin, word] of words.entries()) {
    const renamed = renameProgram(word, program)
    if (!renamed || /^(-p|--package)$/.test(words[bin - 1] ?? '')) continue
    const [before, args] = [words.slice(0, bin), words.slice(bin + 1)]
    const isFirst = before.every((one) => LEAD.test(one)) || before.some((x) => ENV_RUNNER.test(x))
    const found = args.findIndex((arg) => program.commands.test(arg))
    const hasCommand = found === 0 || (found > 0 && args[0]?.startsWith('-'))
    const isBare = !isQuoted && args.every((arg) => /^(-|"?\$)/.test(arg))
    const isPath = word.includes('node_modules')
    if (renamed.includes(' ')) words[bin] = renamed
    else if (hasCommand ? isFirst || isPath || !program.isCommonName : isFirst && isBare) {
      words[bin] = renamed
      if (hasCommand) program.adjust?.(words, { bin, command: bin + 1 + found })
    }
  }
}

function rewriteLine(line: string, program: OldProgram, isQuoted: boolean): string {
  const rewriteInner = (text: string): string =>
    text.charAt(0) + rewriteLine(text.slice(1, -1), program, true) + text.charAt(0)
  let isText = false
  return splitCommands(line)
    .map(({ words, end }) => {
      const texts = words.map(({ text }) => text)
      isText ||= RUNS_NOTHING.test(texts.filter((x) => !/^(\w+=|cross-env$)/.test(x)).join(' '))
      if (!isText) rewriteCall(texts, program, isQuoted)
      const parts = texts.map((text, index) => {
        const kept = isText ? text : text.replace(QUOTED, rewriteInner)
        const isLeading = texts.slice(0, index).every((earlier) => earlier === '')
        return text && words[isLeading ? 0 : index]?.gap + kept
      })
      isText &&= end.includes('\\')
      return parts.join('') + end
    })
    .join('')
}

/** A command line that runs the service wherever it ran the old program. No other byte changes. */
export const rewriteCommand = (line: string, program: OldProgram): string =>
  rewriteLine(line, program, false)

/** The fields of package.json that hold command lines. */
const FIELDS = ['scripts', 'lint-staged', 'gitHooks', 'husky', 'simple-git-hooks']

const OTHER_FILES = [
  ...['lint-staged.config.js', '.lintstagedrc', '.lintstagedrc.js', '.lintstagedrc.json'],
  ...['.huskyrc', 'Dockerfile', 'Makefile', 'Procfile', 'netlify.toml', 'vercel.json'],
  ...['.travis.yml', '.gitlab-ci.yml', '.circleci/config.yml', '.vscode/launch.json'],
]
const OTHER_FOLDERS = ['.github/workflows', '.husky', 'scripts', 'build']
/** Subfolders of `build/` hold the output of many projects. */
const NO_SCRIPT = /\.(png|ico|icns|jpe?g|map)$|^build\/.*\//

/** Rewrites each string in a value of package.json. */
export function rewriteCommands(value: unknown, program: OldProgram): unknown {
  if (typeof value === 'string') return rewriteCommand(value, program)
  if (Array.isArray(value)) return value.map((item) => rewriteCommands(item, program))
  if (typeof value !== 'object' || value === null) return value
  const entries = Object.entries(value).map(([key, item]) => [key, rewriteCommands(item, program)])
  return Object.fromEntries(entries)
}

/** Puts the service wherever package.json runs the old program, and names what is left to do. */
export function rewriteScripts({ api, current, warn }: ManifestEditor, program: OldProgram): void {
  const pkg = current()
  for (const field of FIELDS) {
    const next = rewriteCommands(pkg[field], program)
    if (JSON.stringify(next) === JSON.stringify(pkg[field])) continue
    api.extendPackage({ [field]: next }, { merge: false, forceOverwrite: true })
  }

  const { bin, isCommonName } = program
  const end = isCommonName ? String.raw`(\.js)? +(start|build|test)\b` : String.raw`(?![\w-])`
  const mention = new RegExp(String.raw`(?<![\w-]|\brun )${bin}${end}`)
  for (const [name, script] of Object.entries(current().scripts ?? {})) {
    if (mention.test(script)) warn(`The script "${name}" still names ${bin}. Check it.`)
  }
  const { tree } = api
  for (const file of [...OTHER_FILES, ...OTHER_FOLDERS.flatMap((dir) => tree.list(dir))]) {
    if (NO_SCRIPT.test(file) || !tree.exists(file) || !mention.test(tree.read(file) ?? '')) continue
    warn(`${file} names ${bin}. Write tool-service there.`)
  }
}
