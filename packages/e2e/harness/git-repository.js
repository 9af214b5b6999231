import fs from 'node:fs'
import { pathToFileURL } from 'node:url'

/** Makes git find the hosted sites under the sandbox's `sites/`, and refuse any but local ones. */
export function useLocalSites(sandbox) {
  const sites = pathToFileURL(sandbox.at('sites')).href
  const rules = `[url "${sites}/"]\ninsteadOf = https://\n[url "${sites}/ssh/"]\ninsteadOf = git@github.com:\n`
  fs.appendFileSync(sandbox.at('gitconfig'), rules)
  sandbox.env.GIT_ALLOW_PROTOCOL = 'file'
}

/** Writes `files` into a repository, new or not, and commits all that it holds. Returns the commit. */
export async function commitFiles(sandbox, dir, files = {}) {
  for (const [file, content] of Object.entries(files)) sandbox.write(`${dir}/${file}`, content)
  const git = (...args) => sandbox.run('git', args, { cwd: sandbox.at(dir) })
  await git('init', '--quiet', '--initial-branch=main')
  await git('add', '--all')
  await git('commit', '--quiet', '--message=Work on the source')
  return (await git('rev-parse', 'HEAD')).stdout
}
