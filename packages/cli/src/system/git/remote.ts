import fs from 'node:fs'
import path from 'node:path'
import { ToolError } from '@tool/shared-utils'
import { printable } from '../format-text.ts'

/** A git repository, and the revision to take from it. */
export interface Remote {
  url: string
  /** Default: the repository's own default branch. */
  ref?: string
  /** For a short form, the same repository over SSH. */
  sshUrl?: string
}

const HOSTS = { github: 'github.com', gitlab: 'gitlab.com', bitbucket: 'bitbucket.org' }
const HOSTED = /^(github|gitlab|bitbucket):(\w[\w.-]*(?:\/[\w.-]+?)+)(?:\.git)?$/
const OWNER_AND_REPO = /^\w[\w-]*\/[\w.-]+$/
// Neither a user nor a host may start with a dash, which ssh would read as an option.
const GIT_URL = /^((https?|ssh|git):\/\/[^\s-]\S*|file:\/\/.+|\w[\w.-]*@\w[\w.-]*:[^\s-].*)$/

export const REMOTE_FORMS = 'owner/repo, gitlab:owner/repo, bitbucket:owner/repo or a git URL'

export const describeRemote = ({ url, ref }: Remote): string =>
  printable(ref ? `${url}#${ref}` : url)

export function assertRef(ref: string | undefined): void {
  if (ref === undefined || /^[^\s\p{Cc}:*+^-][^\s\p{Cc}:*]*$/u.test(ref)) return
  throw new ToolError(`"${printable(ref)}" is not a branch, tag or commit.`, {
    code: 'BAD_REF',
    hint: 'Name one such as main or v1.2.0.',
    usage: true,
  })
}

function locate(address: string, cwd: string): Remote | undefined {
  const url = address.replace(/^git\+(?=\w+:\/\/)/, '')
  if (GIT_URL.test(url) && !/^\w+:\/\/[^/]*@-/.test(url)) return { url }
  const local = path.resolve(cwd, address)
  const isRepository = ['.git', 'HEAD'].some((name) => fs.existsSync(path.join(local, name)))
  if (address !== '' && isRepository) return { url: local }
  const [, site, repo] = HOSTED.exec(OWNER_AND_REPO.test(url) ? `github:${url}` : url) ?? []
  if (!site) return undefined
  const host = HOSTS[site as keyof typeof HOSTS]
  return { url: `https://${host}/${repo}.git`, sshUrl: `git@${host}:${repo}.git` }
}

/** The repository that `text` names, with an optional `#ref`. Paths start at `cwd`. */
export function parseRemote(text: string, cwd: string): Remote | undefined {
  if (/\p{Cc}/u.test(text)) return undefined
  const [, address = text, ref] = fs.existsSync(path.resolve(cwd, text))
    ? []
    : (/^(.*)#([^#]*)$/.exec(text) ?? [])
  const remote = locate(address, cwd)
  if (!remote || !ref) return remote
  assertRef(ref)
  return { ...remote, ref }
}
