import fs from 'node:fs'
import path from 'node:path'
import type { FileChange, Message } from '@tool/generator-api/internal'
import type { Context } from '../context.ts'
import { printable } from '../git/remote.ts'
import { runGit } from '../git/run-git.ts'
import type { Checkout } from '../git/with-checkout.ts'

interface Entry {
  file: string
  /** As git records it. */
  mode: string
}

const [EXECUTABLE, LINK, SUBMODULE] = ['100755', '120000', '160000']
// Another machine's installs, locks and backups.
const NOT_SOURCE = /(^|\/)node_modules(\/|$)|^\.tool\/local(\/|$)/i

async function listEntries(context: Context, dir: string): Promise<Entry[]> {
  const records = (await runGit(context, dir, ['ls-files', '--stage', '-z'])).split('\0')
  return records
    .filter(Boolean)
    .map((record) => ({ mode: record.slice(0, 6), file: record.slice(record.indexOf('\t') + 1) }))
    .filter(({ file }) => !NOT_SOURCE.test(file))
}

function linkTarget(dir: string, file: string): string | undefined {
  try {
    const real = fs.realpathSync(path.join(dir, file))
    return path.relative(dir, real).split(path.sep).join('/')
  } catch {
    return undefined
  }
}

/**
 * A template's committed files, as changes to an empty folder. A link becomes a copy of the
 * committed files that it leads to, so nothing else on this machine is ever read.
 */
export async function templateFiles(
  context: Context,
  { dir }: Checkout,
): Promise<{ changes: FileChange[]; messages: Message[] }> {
  const entries = await listEntries(context, dir)
  const regular = entries.filter(({ mode }) => mode !== LINK && mode !== SUBMODULE)
  const copy = ({ file, mode }: Entry, to = file): FileChange => ({
    path: to,
    before: null,
    after: fs.readFileSync(path.join(dir, file)),
    ...(mode === EXECUTABLE && { mode: 0o755 }),
  })
  const changes = regular.map((entry) => copy(entry))
  const messages: Message[] = []
  const leaveOut = (file: string, reason: string): void =>
    void messages.push({ level: 'warn', text: `Left out ${printable(file)}: ${reason}.` })

  for (const { file, mode } of entries) {
    if (mode === SUBMODULE) leaveOut(file, 'it is a submodule')
    if (mode !== LINK) continue
    const target = linkTarget(dir, file) ?? '..'
    const found = regular.filter((entry) => `${entry.file}/`.startsWith(`${target}/`))
    if (found.length === 0) leaveOut(file, 'it links to no file of the template')
    for (const entry of found) changes.push(copy(entry, file + entry.file.slice(target.length)))
  }
  return { changes, messages }
}
