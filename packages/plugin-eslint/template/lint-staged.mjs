// Lints what is about to be committed, and changes no file.
// With --install, it sets itself up as git's pre-commit hook.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

const script = fileURLToPath(import.meta.url)
const root = path.dirname(path.dirname(script))
const HEADER =
  '#!/bin/sh\n# Lints the staged files of each project below, if it still asks for that.\n'

function git(...args) {
  return execFileSync('git', args, { encoding: 'utf8', stdio: 'pipe', maxBuffer: Infinity })
}

function ask(...args) {
  try {
    return git(...args).replace(/\n$/, '')
  } catch {
    return ''
  }
}

function read(file) {
  return fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : ''
}

function install() {
  process.chdir(root)
  const top = ask('rev-parse', '--show-toplevel')
  // A project that the repository ignores is no part of it.
  if (!top || ask('check-ignore', 'package.json')) return
  const file = path.relative(top, script).replaceAll(path.sep, '/')
  const quoted = `'./${file.replaceAll("'", "'\\''")}'`
  const line = `[ ! -f ${quoted} ] || node ${quoted} || exit 1\n`
  const hook = path.resolve(git('rev-parse', '--git-path', 'hooks/pre-commit').trim())
  const text = read(hook)
  if (text.includes(file) && !text.startsWith(HEADER)) return
  if (text.includes(line) || read(path.join(top, '.husky/pre-commit')).includes(file)) return

  const isTaken = fs.lstatSync(hook, { throwIfNoEntry: false }) && !text.startsWith(HEADER)
  if (isTaken || ask('config', 'core.hooksPath')) {
    console.log(`Your git hooks were left alone. To lint on commit, add to pre-commit:\n${line}`)
    return
  }
  fs.mkdirSync(path.dirname(hook), { recursive: true })
  fs.appendFileSync(hook, text ? `\n${line}` : HEADER + line, { mode: 0o755 })
}

// Git and Node may spell a drive letter in different cases.
function isInProject(file) {
  return path.relative(root, file).split(path.sep)[0] !== '..'
}

/** The project's staged regular files, each with the id of its staged content. */
function listStaged() {
  const top = ask('rev-parse', '--show-toplevel')
  const changes = git('diff', '--cached', '--raw', '-z', '--no-renames', '--no-relative')
  return [...changes.matchAll(/:\d+ (\d+) \w+ (\w+) \w+\0([^\0]+)\0/g)]
    .filter(([, mode]) => mode.startsWith('100'))
    .map(([, , id, name]) => ({ id, filePath: path.join(top, name) }))
    .filter(({ filePath }) => isInProject(filePath))
}

async function lint() {
  const staged = listStaged()
  if (staged.length === 0) return
  const { ESLint } = await import('eslint')
  const eslint = new ESLint({ cwd: root })
  const results = []
  for (const { id, filePath } of staged) {
    if (await eslint.isPathIgnored(filePath)) continue
    results.push(...(await eslint.lintText(git('cat-file', 'blob', id), { filePath })))
  }
  const report = await (await eslint.loadFormatter()).format(results)
  if (report) console.log(report)
  if (results.some(({ errorCount }) => errorCount > 0)) {
    console.error('Nothing was committed. Correct these errors, and stage the files again.')
    process.exitCode = 1
  }
}

try {
  await (process.argv.includes('--install') ? install() : lint())
} catch (error) {
  console.error(`Lint on commit failed: ${error.message}`)
  console.error("Install the project's packages and check its ESLint config, or use --no-verify.")
  process.exitCode = 1
}
