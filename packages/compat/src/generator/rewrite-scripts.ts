import type { ManifestEditor } from './edit-manifest.ts'
import { rewriteCommand, type OldProgram } from './rewrite-command.ts'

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
