import fs from 'node:fs'
import path from 'node:path'
import { root } from './run.js'
import { listPackages } from './workspace.js'

const fromRoot = (file) => path.relative(root, file).replaceAll(path.sep, '/')

/** The project of vitest.workspace.ts that holds a test file. */
export function projectOf(file) {
  if (file.includes('.matrix.ts')) return 'matrix'
  return file.includes('/e2e/') ? 'e2e' : 'unit'
}

function listTestFiles() {
  return listPackages()
    .map(({ dir }) => path.join(dir, 'test'))
    .filter((dir) => fs.existsSync(dir))
    .flatMap((dir) => fs.readdirSync(dir, { recursive: true }).map((file) => path.join(dir, file)))
    .filter((file) => /\.(test|matrix)\.ts$/.test(file))
    .map(fromRoot)
}

/** A path matches whole names, so that packages/plugin-vue leaves out packages/plugin-vue-cli. */
function toMatcher(filter) {
  const target = path.resolve(process.env.INIT_CWD ?? '.', filter)
  if (!fs.existsSync(target)) return (file) => file.includes(filter.replaceAll(path.sep, '/'))
  return (file) => path.join(root, file, path.sep).startsWith(path.join(target, path.sep))
}

/**
 * The test files that a file, a folder or part of a name stands for, with its `:line` if it has one.
 * Unless `project` is given, the slow suite's files count only when no other file matches.
 */
export function findTests(filter, project) {
  const [, name, line = ''] = /^(.*?)(:\d+)?$/s.exec(filter)
  const matches = listTestFiles()
    .filter(toMatcher(name))
    .filter((file) => !project || projectOf(file) === project)
  const quick = matches.filter((file) => projectOf(file) !== 'matrix')
  return (quick.length > 0 ? quick : matches).map((file) => file + line)
}
