import { createRequire } from 'node:module'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { inspect } from 'node:util'
import { importFile, type Callback, type ImportSetting } from '@tool/compat'
import { isRecord, missingPackagesError, ToolError } from '@tool/shared-utils'
import { callPlugin, type BuildPlugin } from '../host/host.ts'

async function resolvePlugin(name: string, root: string): Promise<string> {
  const from = path.join(root, 'package.json')
  const paths = [process.env.EXTRA_PLUGIN_DIR || [], root].flat()
  try {
    return createRequire(from).resolve(name, { paths })
  } catch {
    // Node's `require` finds neither TypeScript nor a package that can only be imported.
    const { createJiti } = await import('jiti')
    const found = createJiti(from).esmResolve(name, { try: true })
    if (found) return fileURLToPath(found)
  }
  if (!name.startsWith('.') && !path.isAbsolute(name)) {
    throw await missingPackagesError(root, [name], 'The build config')
  }
  throw new ToolError(`The plugin file ${name} does not exist.`, {
    code: 'PLUGIN_NOT_FOUND',
    hint: "Correct its path in the build config. It starts from the project's root.",
  })
}

async function loadPlugin(item: unknown, root: string, setting: ImportSetting) {
  if (typeof item === 'function') return { setup: item as Callback, options: {} }
  if (isRecord(item) && typeof item.setup === 'function') return item as unknown as BuildPlugin
  const [name, options] = (Array.isArray(item) ? item : [item]) as unknown[]
  if (typeof name !== 'string') {
    throw new ToolError(`The build config lists ${inspect(item)}, which is not a plugin.`, {
      code: 'BAD_CONFIG',
      hint: 'A plugin is a name, [name, options], a function or { name, setup }.',
    })
  }
  const pluginPath = await resolvePlugin(name, root)
  const setup = await callPlugin(name, () => importFile(pluginPath, setting))
  if (typeof setup === 'function') return { name, pluginPath, options, setup: setup as Callback }
  throw new ToolError(`${name} does not export a function.`, {
    code: 'BAD_PLUGIN',
    plugin: name,
    hint: 'A build-scripts plugin looks like this: module.exports = (api, options) => {}',
  })
}

export async function loadPlugins(
  items: unknown[],
  root: string,
  setting: ImportSetting,
): Promise<BuildPlugin[]> {
  const plugins: BuildPlugin[] = []
  for (const item of items) plugins.push(await loadPlugin(item, root, setting))
  return plugins
}
