import { codeOf, decodeText, isToolError, parseJsonObject, ToolError } from '@tool/shared-utils'
import * as v from 'valibot'
import { contentHash } from '../files/content-hash.ts'
import type { Content, View } from '../files/view.ts'
import {
  BASE_DIR,
  LEDGER_FILE,
  LEDGER_FORMAT,
  LEDGER_LIMITS,
  ledgerSchema,
  LOCAL_DIR,
} from './ledger-schema.ts'
import type { StoredFiles, StoredLedger } from './ledger-schema.ts'
import { assertKnownFormat, overLimit } from './stored-format.ts'
import type { Ledger } from './types.ts'

const damaged = (reason: string): ToolError =>
  new ToolError(`The ledger is damaged: ${reason}`, {
    code: 'BAD_LEDGER',
    file: LEDGER_FILE,
    hint:
      'Restore the .tool folder from version control. After a merge conflict, take one side whole ' +
      'and run "tool invoke" for the plugins of the other.',
  })

function parseLedger(bytes: Buffer): StoredLedger {
  if (bytes.length > LEDGER_LIMITS.bytes) throw overLimit('bytes')
  let data: Record<string, unknown>
  try {
    const options = { maxDepth: LEDGER_LIMITS.depth, uniqueKeys: true }
    data = parseJsonObject(decodeText(bytes, LEDGER_FILE), LEDGER_FILE, options)
  } catch (error) {
    if (codeOf(error) === 'OVER_LIMIT') throw overLimit('depth')
    throw isToolError(error) ? damaged(error.message) : error
  }
  assertKnownFormat(LEDGER_FILE, data.format, LEDGER_FORMAT)
  if (Array.isArray(data.layers) && data.layers.length > LEDGER_LIMITS.layers)
    throw overLimit('layers')
  const parsed = v.safeParse(ledgerSchema, data, { abortEarly: true })
  if (!parsed.success) {
    const [{ path = [], message }] = parsed.issues
    throw damaged(`at ${path.map(({ key }) => String(key)).join('.')}: ${message}.`)
  }
  const { plugins, origins, layers } = parsed.output
  for (const { kind, plugin = '', files } of layers) {
    if (kind !== 'edits' && kind !== 'stage' && !Object.hasOwn(plugins, plugin)) {
      throw damaged(`a layer belongs to "${plugin}", which it does not list.`)
    }
    const stray = Object.keys(files).find((path) => !Object.hasOwn(origins, path))
    if (stray) throw damaged(`it has no origin for ${stray}.`)
  }
  return parsed.output
}

/** The bytes that have this hash. A copy whose line endings git converted is still good. */
function withHash(bytes: Buffer, hash: string): Buffer | undefined {
  if (contentHash(bytes) === hash) return bytes
  return ['\n', '\r\n']
    .map((ending) => Buffer.from(bytes.toString('latin1').replace(/\r?\n/g, ending), 'latin1'))
    .find((converted) => contentHash(converted) === hash)
}

/** Stored content, or `undefined` for that of a private file that this machine does not have. */
function readContent(disk: View, name: string | null): Content | undefined {
  if (name === null) return null
  const hash = name.replace('local:', '')
  const file = `${name === hash ? BASE_DIR : `${LOCAL_DIR}/base`}/${hash}`
  const bytes = disk.read(file)
  const intact = bytes ? withHash(bytes, hash) : undefined
  if (intact || name !== hash) return intact
  throw damaged(`${file} ${bytes ? 'was changed' : 'is missing'}.`)
}

/** The project's ledger, or `undefined` when it has none. */
export function readLedger(disk: View): Ledger | undefined {
  const bytes = disk.read(LEDGER_FILE)
  if (bytes === null) return undefined
  const { project, plugins, origins, layers, deleted = {} } = parseLedger(bytes)
  const entries = [origins, ...layers.map(({ files }) => files)].flatMap((files) =>
    Object.entries(files),
  )
  const names = new Set(entries.map(([, name]) => name))
  const contents = new Map([...names].map((name) => [name, readContent(disk, name)]))
  const unknown = new Set(
    entries.filter(([, name]) => contents.get(name) === undefined).map(([path]) => path),
  )
  const load = (files: StoredFiles): Map<string, Content> =>
    new Map(
      Object.entries(files)
        .filter(([path]) => !unknown.has(path))
        .map(([path, name]) => [path, contents.get(name) ?? null]),
    )
  return {
    project,
    plugins,
    origins: load(origins),
    deleted: new Map(
      Object.entries(deleted).map(([path, { content = null, mode }]) => [
        path,
        { content: readContent(disk, content) ?? undefined, mode },
      ]),
    ),
    layers: layers.map((layer) => ({
      ...layer,
      files: load(layer.files),
      replaced: new Set(layer.replaced),
      renames: new Map(Object.entries(layer.renames ?? {})),
    })),
  }
}
