import { isRecord } from '@tool/shared-utils'
import { defaultOptions } from '../../config/config-schema.ts'
import { modifyOptions } from '../../config/modify-options.ts'
import type { Project } from '../../project/project.ts'
import { differences, valueAt } from './compare-values.ts'
import { traceTask, type Trace, type Write } from './trace-task.ts'

const NOT_DATA = ['plugins', 'engine', 'chainWebpack', 'configureWebpack']

/**
 * The config keys that each write depends on. Each key is put back to its default in turn: if the
 * step then gives another value, it used the key, by whatever detour.
 */
export function findCauses(
  { registry, options }: Project,
  { task, keys, trace }: { task: string; keys: string[]; trace: Trace },
): Map<Write, string[][]> {
  const defaults = defaultOptions()

  function affected(): Write[] {
    const { outcomes } = traceTask(registry, task, keys, false)
    return trace.writes.filter(({ index, ...write }) => {
      const at = (list: unknown[], inner: string[]) => valueAt(list[index], inner)
      const differs = ({ keys }: { keys: string[] }): boolean =>
        differences(at(trace.outcomes, keys), at(outcomes, keys)).length > 0
      return index < outcomes.length && differences(write.old, write.new).some(differs)
    })
  }

  function affectedWithout(path: string[]): Write[] {
    const saved = { ...options }
    try {
      modifyOptions(options, path, valueAt(defaults, path))
      return affected()
    } catch {
      // A plugin cannot do without this key, which tells nothing about the value.
      return []
    } finally {
      Object.assign(options, saved)
    }
  }

  // A value such as a time stamp differs on every run, whatever the keys are.
  const unstable = affected()
  const causes = new Map(trace.writes.map((write) => [write, [] as string[][]]))

  function probe(path: string[]): Write[] {
    const value = valueAt(options, path)
    if (differences(valueAt(defaults, path), value).length === 0) return []
    const writes = affectedWithout(path).filter((write) => !unstable.includes(write))
    const children = writes.length > 0 && isRecord(value) ? Object.keys(value) : []
    const explained = children.flatMap((key) => probe([...path, key]))
    for (const write of writes) if (!explained.includes(write)) causes.get(write)?.push(path)
    return writes
  }

  for (const key of Object.keys(options)) if (!NOT_DATA.includes(key)) probe([key])
  for (const [{ step }, paths] of causes) {
    const { option } = step
    if (option && !paths.some(([key]) => key === option)) paths.push([option])
  }
  return causes
}
