import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { onTestFinished } from 'vitest'
import { changesTo, diskView } from '../src/internal.ts'

/** A project on disk that ends with the test. */
export function folder(files = {}) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'project (1) [a]-')))
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }))
  const at = (file) => path.join(root, file)
  const write = (file, text) => {
    fs.mkdirSync(path.dirname(at(file)), { recursive: true })
    fs.writeFileSync(at(file), text)
  }
  for (const [file, text] of Object.entries(files)) write(file, text)
  const changes = (wanted) =>
    changesTo(
      new Map(
        Object.entries(wanted).map(([file, text]) => [
          file,
          text === null ? null : Buffer.from(text),
        ]),
      ),
      diskView(root),
    )
  const state = () =>
    Object.fromEntries(
      fs
        .readdirSync(root, { recursive: true })
        .filter((file) => !file.startsWith('.tool'))
        .map((file) => {
          const stats = fs.statSync(at(file))
          return [file, stats.isFile() ? [fs.readFileSync(at(file), 'utf8'), stats.mode] : 'folder']
        }),
    )
  return { root, at, write, changes, state, read: (file) => fs.readFileSync(at(file), 'utf8') }
}
