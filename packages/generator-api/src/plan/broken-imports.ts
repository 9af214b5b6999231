import { posix } from 'node:path'
import { isRecord } from '@tool/shared-utils'
import type { Message } from '../api/step.ts'
import { toText } from '../files/text.ts'
import { overlay, type Content, type View } from '../files/view.ts'
import { DEPENDENCY_FIELDS, MANIFEST } from '../package/key-order.ts'
import type { FilePlan } from './types.ts'
import { parseManifest } from './user-content.ts'

const FOLDERS = ['src', 'test', 'tests', 'e2e']
const SOURCE = /\.([cm]?[jt]s|[jt]sx|vue|css|s[ac]ss|less|styl)$/
const IMPORT = /^(?!\s*(?:\/\/|\*)).*?(?:\bfrom|\bimport|\brequire|@use)\s*\(?\s*['"]([^'"\n?]+)/gm
const ENDINGS = ['js', 'jsx', 'ts', 'tsx', 'mjs', 'vue'].flatMap((x) => [`.${x}`, `/index.${x}`])
const SHOWN = 10

function packagesOf(content: Content): Set<string> {
  const manifest = parseManifest(content)
  const fields = DEPENDENCY_FIELDS.map((field) => isRecord(manifest) && manifest[field])
  return new Set(fields.filter(isRecord).flatMap((field) => Object.keys(field)))
}

/** Names the files that import a module or package which the plan takes away. */
export function brokenImports(disk: View, { changes, conflicts }: FilePlan): Message[] {
  const outcome = [
    ...changes.map(({ path, after }) => [path, after] as const),
    ...conflicts.map(({ path, mine }) => [path, mine] as const),
  ]
  const next = overlay(disk, new Map(outcome))
  const lost = packagesOf(disk.read(MANIFEST))
  for (const name of packagesOf(next.read(MANIFEST))) lost.delete(name)
  if (lost.size === 0 && outcome.every(([, content]) => content !== null)) return []

  function isBroken(file: string, request: string): boolean {
    if (!/^(\.|@\/)/.test(request)) return lost.has(/^(@[^/]+\/)?[^/]+/.exec(request)?.[0] ?? '')
    const stem = request.startsWith('@/')
      ? posix.join('src', request.slice(2))
      : posix.join(posix.dirname(file), request)
    const names = ['', ...ENDINGS].map((ending) => stem + ending)
    const isDeleted = outcome.some(([path, content]) => content === null && names.includes(path))
    return isDeleted && !names.some((name) => next.read(name))
  }

  // What becomes of a file in conflict is not known yet.
  const isOpen = (file: string): boolean => conflicts.some(({ path }) => path === file)
  const lines = FOLDERS.flatMap((folder) => next.list(folder))
    .filter((file) => SOURCE.test(file) && !isOpen(file))
    .flatMap((file) => {
      const text = toText(next.read(file) ?? Buffer.alloc(0))
      const requests = new Set([...text.matchAll(IMPORT)].map(([, request = '']) => request))
      const broken = [...requests].filter((request) => isBroken(file, request))
      return broken.length > 0 ? [`${file}: ${broken.join(', ')}`] : []
    })
  if (lines.length === 0) return []
  const rest = lines.length > SHOWN ? [`… and ${lines.length - SHOWN} more`] : []
  const title = 'These files still import what this command takes out:'
  return [{ level: 'warn', text: [title, ...lines.slice(0, SHOWN), ...rest].join('\n  ') }]
}
