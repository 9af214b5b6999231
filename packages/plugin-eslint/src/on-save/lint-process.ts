// Runs as a child of the dev server, in the project's root. It answers each list of files.
import fs from 'node:fs'
import path from 'node:path'
import { messageOf } from '@tool/shared-utils'
import type { ESLint } from 'eslint'
import { loadESLint } from '../lint/load-eslint.ts'

interface Problem {
  isError: boolean
  text: string
}

export type LintAnswer = { problems: Problem[] } | { failure: string }

const root = process.cwd()
const known = new Map<string, { stamp: string; problems: Problem[] }>()
let eslint: ESLint | undefined

async function problemsOf(linter: ESLint, file: string): Promise<Problem[]> {
  const stats = fs.statSync(file, { throwIfNoEntry: false })
  if (!stats?.isFile()) return []
  const stamp = `${stats.mtimeMs} ${stats.size}`
  const last = known.get(file)
  if (last?.stamp === stamp) return last.problems

  const results = (await linter.isPathIgnored(file))
    ? []
    : await linter.lintText(fs.readFileSync(file, 'utf8'), { filePath: file })
  const name = path.relative(root, file).replaceAll(path.sep, '/')
  const problems = results
    .flatMap(({ messages }) => messages)
    .map(({ severity, line, column, message, ruleId }) => ({
      isError: severity === 2,
      text: `${name}:${line}:${column} ${message} (${ruleId ?? 'eslint'})`,
    }))
  known.set(file, { stamp, problems })
  return problems
}

async function answer(files: string[]): Promise<LintAnswer> {
  try {
    eslint ??= new (await loadESLint(root))({ cwd: root })
    const problems: Problem[] = []
    for (const file of files) problems.push(...(await problemsOf(eslint, file)))
    return { problems }
  } catch (error) {
    return { failure: messageOf(error) }
  }
}

process.on('message', (files: string[]) => {
  // The callback keeps a closed channel from becoming a crash.
  void answer(files).then((result) => process.send?.(result, () => {}))
})
// A rule or parser may hold the process open after the dev server has gone.
process.on('disconnect', () => process.kill(process.pid))
