import { fork } from 'node:child_process'
import os from 'node:os'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import type { PluginAPI } from '@tool/service'
import { findPackageDir, isInside, missingPackagesError } from '@tool/shared-utils'
import { FLAT_CONFIG_FILES, PRETTIER_FILES } from '../config-files.ts'
import { count } from '../lint/count.ts'
import type { LintAnswer } from './lint-process.ts'

interface Linter {
  /** Asks for the problems of these files. Of several waiting requests, the last one counts. */
  check: (files: string[]) => void
  stop: () => void
}

/** Starts ESLint in a process of low priority, so that it takes no time from a hot update. */
function startLinter(root: string, onAnswer: (answer: LintAnswer) => void): Linter {
  const child = fork(fileURLToPath(new URL('./lint-process.js', import.meta.url)), {
    cwd: root,
    execArgv: [],
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  })
  let isBusy = false
  let waiting: string[] | undefined

  function check(files: string[]): void {
    waiting = isBusy ? files : undefined
    if (!isBusy && child.connected) child.send(files, () => {})
    isBusy = true
  }

  child.on('spawn', () => {
    try {
      if (child.pid) os.setPriority(child.pid, os.constants.priority.PRIORITY_BELOW_NORMAL)
    } catch {
      // Some sandboxes forbid it. Linting works all the same.
    }
  })
  child.on('message', (answer: LintAnswer) => {
    isBusy = false
    if (waiting) check(waiting)
    else if (!child.killed) onAnswer(answer)
  })
  child.on('error', ({ message }) => onAnswer({ failure: message }))
  child.on('exit', (code, signal) => {
    // Ctrl-C reaches the child too, and may do so first.
    if (child.killed || signal === 'SIGINT' || signal === 'SIGTERM') return
    onAnswer({ failure: `Its process ended with ${signal ?? `code ${code}`}.` })
  })
  return { check, stop: () => void child.kill() }
}

/** Lets the hot update go out first, and joins the compilations of one save. */
const DELAY_MS = 50
const MOST_SHOWN = 50

/** Lints the files that the dev server compiled, and reports in the terminal and the overlay. */
export function lintOnSave(api: PluginAPI): void {
  const { logger, context } = api
  const { root } = context
  let linter: Linter | undefined
  let timer: NodeJS.Timeout | undefined
  let showErrors: ((source: string, errors: string[]) => void) | undefined
  let overlay: string[] = []
  let wasClean = false

  function report(answer: LintAnswer): void {
    const problems = 'problems' in answer ? answer.problems : []
    const errors = problems.filter(({ isError }) => isError)
    const level = api.projectOptions.lintOnSave
    const shown = level === 'warning' ? [] : level === 'error' ? problems : errors
    overlay = shown.slice(0, MOST_SHOWN).map(({ text }) => text)
    showErrors?.(api.id, overlay)

    if ('failure' in answer) logger.warn(`ESLint could not run: ${answer.failure}`)
    else if (problems.length > 0) {
      const totals = `${count(errors.length, 'error')} and ${count(problems.length - errors.length, 'warning')}`
      const lines = [...new Set([...errors, ...problems])].map(({ text }) => `  ${text}`)
      if (lines.length > MOST_SHOWN) lines.splice(MOST_SHOWN, Infinity, '  Run lint for the rest.')
      logger[errors.length > 0 ? 'error' : 'warn'](`ESLint found ${totals}:\n${lines.join('\n')}\n`)
    } else if (!wasClean) logger.success('No lint problems.')
    wasClean = 'problems' in answer && problems.length === 0
  }

  const isSource = (file: string): boolean =>
    isInside(root, file) && !file.includes(`${path.sep}node_modules${path.sep}`, root.length)

  api.onHook('afterConfig', async () => {
    if (!api.projectOptions.lintOnSave) return
    if (!findPackageDir('eslint', root)) {
      throw await missingPackagesError(root, ['eslint'], 'lintOnSave')
    }
    for (const name of [...FLAT_CONFIG_FILES, ...PRETTIER_FILES]) {
      context.configFiles.add(api.resolve(name))
    }
  })
  api.onHook('beforeCompile', () => {
    if (api.projectOptions.lintOnSave) linter = startLinter(root, report)
  })
  api.onHook('afterDevServer', (server) => {
    showErrors = server.showErrors
    showErrors(api.id, overlay)
  })
  api.onHook('afterCompile', ({ stats }) => {
    clearTimeout(timer)
    // ESLint would only repeat a syntax error.
    if (!linter || stats.hasErrors()) return
    // Read now: Rspack frees a compilation when the next one starts.
    const files = stats.stats.flatMap(({ compilation }) => [...compilation.fileDependencies])
    timer = setTimeout(() => linter?.check([...new Set(files.filter(isSource))].sort()), DELAY_MS)
  })
  api.onHook('closeDevServer', () => {
    clearTimeout(timer)
    linter?.stop()
    linter = undefined
  })
}
