import fs from 'node:fs'
import path from 'node:path'
import type { FileChange, Message } from '@tool/generator-api/internal'
import { assertWithinLimits } from '../errors/source-limits.ts'
import type { Checkout } from '../git/with-checkout.ts'
import { printable } from '../terminal/printable.ts'

const [EXECUTABLE, LINK, SUBMODULE] = ['100755', '120000', '160000']
// Another machine's installs, locks and backups.
const NOT_SOURCE = /(^|\/)node_modules(\/|$)|^\.tool\/local(\/|$)/i

function linkTarget(dir: string, file: string): string | undefined {
  try {
    const link = path.join(dir, file)
    // Where links need rights, as on Windows, git writes a file that holds the target's path.
    const target = fs.lstatSync(link).isSymbolicLink()
      ? link
      : path.resolve(path.dirname(link), fs.readFileSync(link, 'utf8'))
    return path.relative(dir, fs.realpathSync(target)).split(path.sep).join('/')
  } catch {
    return undefined
  }
}

/**
 * A template's committed files, as changes to an empty folder. A link becomes a copy of the
 * committed files that it leads to, so nothing else on this machine is ever read.
 */
export function templateFiles({ dir, source, entries }: Checkout): {
  changes: FileChange[]
  messages: Message[]
} {
  const sources = entries.filter(({ file }) => !NOT_SOURCE.test(file))
  const regular = sources.filter(({ mode }) => mode !== LINK && mode !== SUBMODULE)
  const copies = regular.map((entry) => ({ ...entry, to: entry.file }))
  const messages: Message[] = []
  const leaveOut = (file: string, reason: string): void =>
    void messages.push({ level: 'warn', text: `Left out ${printable(file)}: ${reason}.` })

  for (const { file, mode } of sources) {
    if (mode === SUBMODULE) leaveOut(file, 'it is a submodule')
    if (mode !== LINK) continue
    const target = linkTarget(dir, file) ?? '..'
    const found = regular.filter((entry) => `${entry.file}/`.startsWith(`${target}/`))
    if (found.length === 0) leaveOut(file, 'it links to no file of the template')
    for (const entry of found) copies.push({ ...entry, to: file + entry.file.slice(target.length) })
    assertWithinLimits(source, copies)
  }
  const changes = copies.map(({ file, mode, to }) => ({
    path: to,
    before: null,
    after: fs.readFileSync(path.join(dir, file)),
    ...(mode === EXECUTABLE && { mode: 0o755 }),
  }))
  return { changes, messages }
}
