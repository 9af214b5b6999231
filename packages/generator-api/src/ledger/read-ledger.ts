import { decodeText, isToolError, parseJsonObject, ToolError } from '@tool/shared-utils'
import * as v from 'valibot'
import { contentHash } from '../files/content-hash.ts'
import { toText } from '../files/text.ts'
import type { Content, View } from '../files/view.ts'
import { BASE_DIR, LEDGER_FILE, LEDGER_FORMAT, ledgerSchema, LOCAL_DIR } from './ledger-schema.ts'
import type { StoredFiles, StoredLedger } from './ledger-schema.ts'
import type { Ledger } from './types.ts'

const MAX_LEDGER_BYTES = 16 * 1024 * 1024

const damaged = (reason: string): ToolError =>
  new ToolError(`The ledger is damaged: ${reason}`, {
    code: 'BAD_LEDGER',
    file: LEDGER_FILE,
    hint:
      'Restore the .tool folder from version control. After a merge conflict, take one side whole ' +
      'and run "tool invoke" for the plugins of the other.',
  })

function parseLedger(bytes: Buffer): StoredLedger {
  if (bytes.length > MAX_LEDGER_BYTES) throw damaged('it is over 16 MB.')
  let data: Record<string, unknown>
  try {
    data = parseJsonObject(decodeText(bytes, LEDGER_FILE), LEDGER_FILE)
  } catch (error) {
    throw isToolError(error) ? damaged(error.message) : error
  }
  if (typeof data.format === 'number' && data.format > LEDGER_FORMAT) {
    throw new ToolError(
      `${LEDGER_FILE} has format ${data.format}, and this version of tool reads up to ${LEDGER_FORMAT}.`,
      { code: 'NEWER_FORMAT', file: LEDGER_FILE, hint: 'Update tool and run the command again.' },
    )
  }
  const parsed = v.safeParse(ledgerSchema, data, { abortEarly: true })
  if (!parsed.success) {
    throw damaged(`at ${v.getDotPath(parsed.issues[0])}: ${parsed.issues[0].message}.`)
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

/** Stored content, or `undefined` for that of a private file that another machine recorded. */
function readContent(disk: View, name: string | null): Content | undefined {
  if (name === null) return null
  if (name.startsWith('local:')) return disk.read(`${LOCAL_DIR}/base/${name.slice(6)}`) ?? undefined
  const bytes = disk.read(`${BASE_DIR}/${name}`)
  // A copy that went through a line-ending conversion is still good.
  const intact = bytes && [bytes, Buffer.from(toText(bytes))].find((b) => contentHash(b) === name)
  if (!intact) throw damaged(`${BASE_DIR}/${name} ${bytes ? 'was changed' : 'is missing'}.`)
  return intact
}

/** The project's ledger, or `undefined` when it has none. */
export function readLedger(disk: View): Ledger | undefined {
  const bytes = disk.read(LEDGER_FILE)
  if (bytes === null) return undefined
  const { project, plugins, origins, layers, deleted = {} } = parseLedger(bytes)
  const entries = [origins, ...layers.map(({ files }) => files)].flatMap((files) =>
    Object.entries(files),
  )
  const contents = new Map(entries.map(([, name]) => [name, readContent(disk, name)]))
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
