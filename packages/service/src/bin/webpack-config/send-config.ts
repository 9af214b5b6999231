import fs from 'node:fs'
import { serialize } from 'node:v8'
import { isRecord, toToolError } from '@tool/shared-utils'
import type { Reply } from './config-as-data.ts'
import { loadConfigs } from './load-configs.ts'

/** Copies what can pass between processes, and lists the paths of what cannot. */
function toData(value: unknown, at: string, lost: string[], trail: unknown[] = []): unknown {
  if (value instanceof RegExp || (Object(value) !== value && typeof value !== 'symbol'))
    return value
  const copy = (item: unknown, key: string | number) =>
    toData(item, at ? `${at}.${key}` : String(key), lost, [...trail, value])
  const { __pluginName, __pluginPath, __pluginArgs } = value as Record<string, unknown>
  if (!trail.includes(value)) {
    if (__pluginPath) return { name: __pluginName, __pluginPath, args: copy(__pluginArgs, 'args') }
    if (Array.isArray(value)) return value.map(copy).filter((item) => item !== undefined)
    if (isRecord(value))
      return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item, key)]))
  }
  lost.push(at)
  return undefined
}

async function makeReply(): Promise<Reply> {
  try {
    const mode = process.env.NODE_ENV === 'production' ? 'production' : 'development'
    const lost: string[] = []
    return { config: toData([await loadConfigs({ mode })].flat()[0], '', lost) as object, lost }
  } catch (thrown) {
    const { message, code, hint, file, plugin } = toToolError(thrown)
    return { error: { message, code, hint, file, plugin } }
  }
}

// The child process of `configAsData`. A handle that a plugin left open must not hold up an editor.
fs.writeFileSync(process.argv[2] ?? '', serialize(await makeReply()))
process.exit()
