import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { codeOf, messageOf, ToolError } from '@tool/shared-utils'
import type { Context } from '../context.ts'
import { limitDownload } from './limit-download.ts'
import { listTree, type TreeEntry } from './list-tree.ts'
import { describeRemote, type Remote } from './remote.ts'
import { outputOf, tryGit } from './run-git.ts'

/** One revision of a repository, in a temporary folder. */
export interface Checkout {
  dir: string
  commit: string
  /** Where it came from, fit to print. */
  source: string
  entries: TreeEntry[]
}

export interface CheckoutOptions {
  /** Fetches the whole history, and tries SSH for a short form that HTTPS cannot reach. */
  clone?: boolean
  yes?: boolean
}

async function download(context: Context, dir: string, remote: Remote, clone?: boolean) {
  const git = async (...args: string[]) => outputOf(await tryGit(context, dir, args))
  const source = describeRemote(remote)
  const transfer = (...args: string[]) =>
    limitDownload(context, dir, source, (limited) => tryGit(limited, dir, args).then(outputOf))
  const { url, ref = 'HEAD' } = remote
  if (clone) {
    await transfer('clone', '--quiet', '--template=', '--bare', '--', url, '.git')
    await git('config', 'core.bare', 'false')
  } else {
    await git('init', '--quiet', '--template=')
    await transfer('fetch', '--quiet', '--depth=1', '--no-tags', '--', url, ref)
  }
  const commit = await git('rev-parse', '--verify', `${clone ? ref : 'FETCH_HEAD'}^{commit}`)
  const entries = await listTree(context, dir, commit, source)
  // The committed line endings, whatever this machine prefers.
  await git('-c', 'core.autocrlf=false', '-c', 'core.eol=lf', 'read-tree', '--reset', '-u', commit)
  return { dir, commit, source, entries }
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
