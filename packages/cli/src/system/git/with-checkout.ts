import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { codeOf, messageOf, ToolError } from '@tool/shared-utils'
import type { Context } from '../context.ts'
import {
  assertWithinLimits,
  cancelledError,
  MAX_SOURCE_BYTES,
  MAX_SOURCE_FILES,
  overSourceLimit,
} from '../errors.ts'
import { printable } from '../format-text.ts'
import { describeRemote, type Remote } from './remote.ts'
import { outputOf, tryGit } from './run-git.ts'

const CHECK_EVERY_MS = 200

function sizeOf(dir: string): number {
  try {
    return fs
      .readdirSync(dir, { recursive: true, encoding: 'utf8' })
      .map((name) => fs.statSync(path.join(dir, name), { throwIfNoEntry: false })?.size ?? 0)
      .reduce((sum, size) => sum + size, 0)
  } catch {
    // git is moving things about. The next check will tell.
    return 0
  }
}

/** Runs a download into `dir`, and stops it when it passes the limit. git has no such option. */
export async function limitDownload(
  context: Context,
  dir: string,
  source: string,
  download: (context: Context) => Promise<unknown>,
): Promise<void> {
  const limit = new AbortController()
  const timer = setInterval(() => sizeOf(dir) > MAX_SOURCE_BYTES && limit.abort(), CHECK_EVERY_MS)
  const signal = AbortSignal.any([limit.signal, ...(context.signal ? [context.signal] : [])])
  try {
    await download({ ...context, signal })
  } catch (error) {
    throw limit.signal.aborted ? overSourceLimit(source, 'bytes') : error
  } finally {
    clearInterval(timer)
  }
}

/** A file, link or submodule of a commit. */
export interface TreeEntry {
  file: string
  /** As git records it. */
  mode: string
  size: number
}

// A small repository can list billions of files, so the listing itself has to end.
const MAX_LISTING_BYTES = MAX_SOURCE_FILES * 512

/** What a commit holds, without unpacking it. One that is over the limits is refused. */
async function listTree(
  context: Context,
  dir: string,
  commit: string,
  source: string,
): Promise<TreeEntry[]> {
  const args = ['ls-tree', '-r', '-l', '-z', commit]
  const listing = await tryGit(context, dir, args, { maxOutput: MAX_LISTING_BYTES })
  if (listing.isTooLong) throw overSourceLimit(source, 'files')
  const records = outputOf(listing).matchAll(/(\d+) \w+ \w+ +(\S+)\t([^\0]+)\0/g)
  const entries = [...records].map(([, mode = '', size, file = '']) => ({
    file,
    mode,
    size: Number(size) || 0,
  }))
  assertWithinLimits(source, entries)
  return entries
}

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

/** Says where code comes from and what would run, then goes on only with the user's consent. */
export async function confirmRemoteCode(
  { logger, prompter }: Context,
  { source, commit }: Checkout,
  { kind, runs, yes }: { kind: 'preset' | 'template'; runs: readonly string[]; yes?: boolean },
): Promise<void> {
  logger.info(`This ${kind} comes from ${source} (commit ${commit.slice(0, 12)}).`)
  for (const line of runs) logger.log(`  ${printable(line)}`)
  if (yes) return
  if (!prompter) {
    throw new ToolError(`The ${kind} from ${source} can run code on this machine.`, {
      code: 'CONSENT_NEEDED',
      hint: 'Nothing was run or written. If you trust it, pass --yes.',
      usage: true,
    })
  }
  const message = 'Run its code on this machine?'
  if (await prompter.ask({ name: 'trust', type: 'confirm', message, default: false })) return
  throw cancelledError()
}
