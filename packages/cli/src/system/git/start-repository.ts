import { codeOf } from '@tool/shared-utils'
import type { Context } from '../context.ts'
import { tryGit } from './run-git.ts'

/** How far the repository got. */
type GitOutcome = 'committed' | 'initialized' | 'skipped'

export interface RepositoryOptions {
  /** What the first commit holds. Other files of the folder may be private, and stay out. */
  paths: readonly string[]
  /** `true` or a commit message starts a repository even inside another. */
  git?: boolean | string
}

const NO_IDENTITY = /tell me who you are|identity unknown|empty ident|no (email|name) was given/i

async function initAndCommit(
  context: Context,
  root: string,
  { paths, git: wanted }: RepositoryOptions,
): Promise<GitOutcome> {
  const { logger } = context
  const git = (args: string[], input?: string) =>
    tryGit(context, root, ['--literal-pathspecs', ...args], { input })

  const isInRepository = !(await git(['rev-parse', '--git-dir'])).failed
  if (isInRepository && wanted === undefined) return 'skipped'
  const init = await git(['init', '--quiet'])
  if (init.failed) {
    const reason = init.isMissing ? 'git is not installed.' : init.output
    logger.warn(`No repository was started: ${reason}`)
    return 'skipped'
  }

  // `git add` refuses a path that is missing or ignored, so ask which of them count.
  // A template may have more files than a command line can hold, so only top names go there.
  const topOf = (file: string): string => file.replace(/\/.*/s, '')
  const tops = new Set(paths.map(topOf))
  const listed = await git(['ls-files', '-z', '-co', '--exclude-standard', '--', ...tops])
  const ours = new Set(paths)
  const files = listed.stdout
    .split('\0')
    .filter((file) => ours.has(file) || ours.has(topOf(file)))
    .join('\0')
  if (files === '') return 'initialized'
  const fromInput = ['--pathspec-from-file=-', '--pathspec-file-nul']
  const message = (typeof wanted === 'string' && wanted.trim()) || 'Create the project'
  const add = await git(['add', ...fromInput], files)
  const commit = add.failed
    ? add
    : await git(['commit', '--quiet', `--message=${message}`, ...fromInput], files)
  if (!commit.failed) return 'committed'
  logger.warn(
    NO_IDENTITY.test(commit.output)
      ? 'The first commit was skipped, because git does not know who you are. ' +
          'Set user.name and user.email with "git config", then run "git commit".'
      : `The first commit was skipped: ${commit.output}`,
  )
  return 'initialized'
}

/** Runs `git init` and makes the first commit. The project is complete by now, so faults only warn. */
export async function startRepository(
  context: Context,
  root: string,
  options: RepositoryOptions,
): Promise<GitOutcome> {
  if (options.git === false) return 'skipped'
  return initAndCommit(context, root, options).catch((error: unknown) => {
    if (codeOf(error) !== 'CANCELLED') throw error
    context.logger.warn('The first commit was cancelled. The project itself is complete.')
    return 'skipped'
  })
}
