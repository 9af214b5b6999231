import { execa } from 'execa'
import type { Context } from '../context.ts'

/** How far the repository got. */
export type GitOutcome = 'committed' | 'initialized' | 'skipped'

export interface RepositoryOptions {
  /** What the first commit holds. Other files of the folder may be private, and stay out. */
  paths: readonly string[]
  /** `true` or a commit message starts a repository even inside another. */
  git?: boolean | string
}

// Set while a git hook runs; they would point every command at that other repository.
const OUTER_REPOSITORY = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|PREFIX)$/
const NO_IDENTITY = /tell me who you are|identity unknown|empty ident|no (email|name) was given/i

/** Runs `git init` and makes the first commit. The project is complete by now, so faults only warn. */
export async function startRepository(
  { env, logger, signal }: Context,
  root: string,
  { paths, git: wanted }: RepositoryOptions,
): Promise<GitOutcome> {
  if (wanted === false || signal?.aborted) return 'skipped'
  const inherited = Object.entries(env).filter(([name]) => !OUTER_REPOSITORY.test(name))
  const git = (args: string[], input = '') =>
    execa('git', ['--literal-pathspecs', ...args], {
      cwd: root,
      env: { ...Object.fromEntries(inherited), LANGUAGE: 'en' },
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
  const listed = await git(['ls-files', '-z', '-co', '--exclude-standard', '--', ...paths])
  if (paths.length === 0 || listed.stdout === '') return 'initialized'
  const fromInput = ['--pathspec-from-file=-', '--pathspec-file-nul']
  const message = (typeof wanted === 'string' && wanted.trim()) || 'Create the project'
  const add = await git(['add', ...fromInput], listed.stdout)
  const commit = add.failed
    ? add
    : await git(['commit', '--quiet', `--message=${message}`, ...fromInput], listed.stdout)
  if (!commit.failed) return 'committed'
  logger.warn(
    NO_IDENTITY.test(commit.stderr)
      ? 'The first commit was skipped, because git does not know who you are. ' +
          'Set user.name and user.email with "git config", then run "git commit".'
      : `The first commit was skipped: ${commit.stderr || commit.stdout || commit.shortMessage}`,
  )
  return 'initialized'
}
