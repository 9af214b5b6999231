import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { codeOf, messageOf, ToolError } from '@tool/shared-utils'
import type { Context } from '../context.ts'
import { describeRemote, type Remote } from './remote.ts'
import { runGit } from './run-git.ts'

/** One revision of a repository, in a temporary folder. */
export interface Checkout {
  dir: string
  commit: string
  /** Where it came from, fit to print. */
  source: string
}

export interface CheckoutOptions {
  /** Fetches the whole history, and tries SSH for a short form that HTTPS cannot reach. */
  clone?: boolean
  yes?: boolean
}

async function download(context: Context, dir: string, remote: Remote, clone?: boolean) {
  const git = (...args: string[]) => runGit(context, dir, args)
  const { url, ref = 'HEAD' } = remote
  let revision = 'FETCH_HEAD'
  if (clone) {
    await git('clone', '--quiet', '--template=', '--bare', '--', url, '.git')
    await git('config', 'core.bare', 'false')
    revision = ref
  } else {
    await git('init', '--quiet', '--template=')
    await git('fetch', '--quiet', '--depth=1', '--no-tags', '--', url, ref)
  }
  const commit = await git('rev-parse', '--verify', `${revision}^{commit}`)
  await git('-c', 'core.autocrlf=false', 'read-tree', '--reset', '-u', commit)
  return { dir, commit, source: describeRemote(remote) }
}

async function checkOut(
  context: Context,
  dir: string,
  remote: Remote,
  clone?: boolean,
): Promise<Checkout> {
  // No spinner: it would draw over git's own question for a password.
  context.logger.info(`Fetching ${describeRemote(remote)}`)
  try {
    return await download(context, dir, remote, clone)
  } catch (cause) {
    if (codeOf(cause) !== 'GIT_FAILED') throw cause
    if (clone && remote.sshUrl && fs.readdirSync(dir).length === 0) {
      return checkOut(context, dir, { url: remote.sshUrl, ref: remote.ref }, clone)
    }
    const more = ' --clone also finds an abbreviated commit, and tries SSH for owner/repo.'
    throw new ToolError(`${describeRemote(remote)} could not be fetched:\n\n${messageOf(cause)}`, {
      code: 'GIT_FAILED',
      hint: `Check the address, the branch and your git credentials.${clone ? '' : more}`,
      cause,
    })
  }
}

/** Fetches a repository for the length of `work`. None of its code runs. */
export async function withCheckout<T>(
  context: Context,
  remote: Remote,
  { clone, yes }: CheckoutOptions,
  work: (checkout: Checkout) => Promise<T>,
): Promise<T> {
  const dir = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'tool-git-')))
  const prompter = yes ? undefined : context.prompter
  try {
    return await work(await checkOut({ ...context, prompter }, dir, remote, clone))
  } finally {
    fs.rmSync(dir, { recursive: true, force: true, maxRetries: 3 })
  }
}
