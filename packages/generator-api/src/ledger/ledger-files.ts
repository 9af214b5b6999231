import { contentHash } from '../files/content-hash.ts'
import { sameText } from '../files/text.ts'
import type { Content, Files, View } from '../files/view.ts'
import { otherNames } from '../merge/pair-files.ts'
import { BASE_DIR, LEDGER_FILE, LEDGER_FORMAT, LEDGER_LIMITS, LOCAL_DIR } from './ledger-schema.ts'
import type { StoredFiles, StoredLedger } from './ledger-schema.ts'
import { overLimit } from './stored-format.ts'
import type { Ledger } from './types.ts'

const ATTRIBUTES_FILE = '.tool/.gitattributes'
const ATTRIBUTES = '* -text\nbase/* linguist-generated\n'

// What a user wrote in these may be secret, and the ledger is committed.
const PRIVATE_FILE = /(^|\/)(\.env(\..*)?|\.npmrc|\.yarnrc(\.yml)?|.*\.(local|pem|key|p12|pfx))$/

const byKey = <T>(entries: Iterable<[string, T]>): [string, T][] =>
  [...entries].sort(([a], [b]) => Number(a > b) - Number(a < b))

/** Refuses a ledger that could not be read again. */
function toJson(data: StoredLedger): string {
  const text = `${JSON.stringify(data, null, 2)}\n`
  if (data.layers.length > LEDGER_LIMITS.layers) throw overLimit('layers')
  if (Buffer.byteLength(text) > LEDGER_LIMITS.bytes) throw overLimit('bytes')
  const opensTooDeep = new RegExp(`^ {${LEDGER_LIMITS.depth * 2}}.*[[{][\\]}]?,?$`, 'm')
  if (opensTooDeep.test(text)) throw overLimit('depth')
  return text
}

/** What `.tool/` must hold for a ledger, by path. A ledger without plugins leaves no file. */
export function ledgerFiles(ledger: Ledger, disk: View): Files {
  const stored = [BASE_DIR, `${LOCAL_DIR}/base`]
    .flatMap((dir) => disk.list(dir))
    .filter((path) => /\/base\/[0-9a-f]{20}$/.test(path))
  const result = new Map<string, Content>(
    [...stored, LEDGER_FILE, ATTRIBUTES_FILE].map((path) => [path, null]),
  )
  if (Object.keys(ledger.plugins).length === 0) return result

  const renames = ledger.layers.flatMap((layer) => [...layer.renames])
  const withSecrets = new Set(
    Object.values(ledger.plugins)
      .flatMap(({ secretFiles = [] }) => secretFiles)
      .flatMap((path) => [path, ...otherNames(path, renames)]),
  )
  const store = (files: Files, generated?: ReadonlySet<string>): StoredFiles =>
    Object.fromEntries(
      byKey(files).map(([path, content]) => {
        if (content === null) return [path, null]
        const name = contentHash(content)
        const isPrivate =
          (PRIVATE_FILE.test(path) || withSecrets.has(path)) && !generated?.has(path)
        result.set(isPrivate ? `${LOCAL_DIR}/base/${name}` : `${BASE_DIR}/${name}`, content)
        return [path, isPrivate ? `local:${name}` : name]
      }),
    )
  const plugins = byKey(Object.entries(ledger.plugins)).map(([id, record]) => {
    const { version, answers, invoking, secrets, secretFiles } = record
    const { after, before, requires, dependencies } = record
    const lists = Object.entries({ secrets, secretFiles, after, before, requires, dependencies })
    const filled = lists.filter(([, list]) => list?.length)
    return [id, { version, answers, invoking, ...Object.fromEntries(filled) }] as const
  })
  const deleted = byKey(ledger.deleted).map(([path, { content, mode }]) => {
    const name = content && store(new Map([[path, content]]))[path]
    return [path, { content: name, mode }] as const
  })
  const { projectName, packageManager, useConfigFiles, bare } = ledger.project
  const data: StoredLedger = {
    format: LEDGER_FORMAT,
    project: { projectName, packageManager, useConfigFiles, bare },
    plugins: Object.fromEntries(plugins),
    origins: store(ledger.origins),
    layers: ledger.layers.map(
      ({ kind, plugin, injection, triggers, files, replaced, renames }) => ({
        kind,
        plugin,
        injection,
        triggers,
        files: store(files, replaced),
        replaced: replaced.size > 0 ? [...replaced].sort() : undefined,
        renames: renames.size > 0 ? Object.fromEntries(byKey(renames)) : undefined,
      }),
    ),
    deleted: deleted.length > 0 ? Object.fromEntries(deleted) : undefined,
  }
  const put = (path: string, text: string): void => {
    const content = Buffer.from(text)
    result.set(path, sameText(disk.read(path), content) ? disk.read(path) : content)
  }
  put(LEDGER_FILE, toJson(data))
  put(ATTRIBUTES_FILE, ATTRIBUTES)
  return result
}
