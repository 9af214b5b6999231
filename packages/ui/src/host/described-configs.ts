import type { ConfigEdit, ConfigFile } from '@tool/cli'
import { ToolError } from '@tool/shared-utils'
import { importCli } from '../app/surroundings.ts'
import { acceptCurrentValue, assertValid, fillForm } from '../forms/fill-form.ts'
import type { Form } from '../protocol/calls.ts'
import type { FieldValues } from '../protocol/state.ts'
import { toPlainData } from './check-argument.ts'
import { announce, callAs, type Registry } from './registry.ts'

async function readConfig(registry: Registry, id: string, values?: FieldValues) {
  const entry = registry.entries.configs.find(({ key }) => key === id)
  if (!entry) throw new ToolError(`No plugin describes the config ${id}.`, { code: 'NO_CONFIG' })
  const { plugin, item } = entry
  const { readConfigFile } = await importCli(registry.cli)
  const files = new Map<string, ConfigFile>([['tool', 'tool'], ...Object.entries(item.files ?? {})])
  const found = [...files].map(
    ([name, file]) => [name, readConfigFile({ cwd: registry.project.root }, file)] as const,
  )
  const data = Object.fromEntries(found.map(([name, file]) => [name, file.data]))
  const paths = found.flatMap(([, file]) => (file.data === undefined ? [] : file.path))
  const form = await callAs(plugin, async () =>
    fillForm((await item.onRead({ data })).map(acceptCurrentValue), values),
  )
  return { plugin, item, files, data, paths, form }
}

export async function configForm(
  registry: Registry,
  id: string,
  values?: FieldValues,
): Promise<Form> {
  const { data, paths, form } = await readConfig(registry, id, values)
  if (!values) await announce(registry, 'onConfigRead', { id, data })
  return { fields: form.fields, files: paths }
}

/** The edits that a plugin makes of a form's changed answers. */
export async function planConfig(
  registry: Registry,
  id: string,
  values: FieldValues,
): Promise<ConfigEdit[]> {
  const { plugin, item, files, data, form } = await readConfig(registry, id, values)
  assertValid(form)
  const edits: ConfigEdit[] = []
  function set(name: string, key: string | ConfigEdit['keys'], value: unknown): void {
    const file = files.get(name)
    if (!file) throw new Error(`"${name}" is not among the files of the config ${id}.`)
    edits.push({
      file,
      keys: typeof key === 'string' ? key.split('.') : key,
      value: toPlainData(value),
    })
  }
  await callAs(plugin, () => item.onWrite({ answers: form.changed, data, set }))
  return edits
}
