import { execa } from 'execa'
import type { Context } from '../context.ts'
import { gitEnv } from './git-env.ts'

/** How far the repository got. */
export type GitOutcome = 'committed' | 'initialized' | 'skipped'

export interface RepositoryOptions {
  /** What the first commit holds. Other files of the folder may be private, and stay out. */
  paths: readonly string[]
  /** `true` or a commit message starts a repository even inside another. */
  git?: boolean | string
}

const NO_IDENTITY = /tell me who you are|identity unknown|empty ident|no (email|name) was given/i

/** Runs `git init` and makes the first commit. The project is complete by now, so faults only warn. */
export async function startRepository(
  { env, logger, signal }: Context,
  root: string,
  { paths, git: wanted }: RepositoryOptions,
): Promise<GitOutcome> {
  if (wanted === false || signal?.aborted) return 'skipped'
  const git = (args: string[], input = '') =>
    execa('git', ['--literal-pathspecs', ...args], {
      cwd: root,
      env: gitEnv(env),
      extendEnv: false,
      input,
      reject: false,
      cancelSignal: signal,
    })

  const isInRepository = !(await git(['rev-parse', '--git-dir'])).failed
  if (isInRepository && wanted === undefined) return 'skipped'
  const init = await git(['init', '--quiet'])
  if (init.failed) {
    const reason = init.code === 'ENOENT' ? 'git is not installed.' : init.stderr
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
    NO_IDENTITY.test(commit.stderr)
      ? 'The first commit was skipped, because git does not know who you are. ' +
          'Set user.name and user.email with "git config", then run "git commit".'
      : `The first commit was skipped: ${commit.stderr || commit.stdout || commit.shortMessage}`,
  )
  return 'initialized'
}
