import { pathToFileURL } from 'node:url'
import { importPluginModule, isToolError, ToolError, type PluginModule } from '@tool/shared-utils'
import { stackFrames } from '../config/stack-frames.ts'

/** Node tells where an ES module has a syntax error only as it dies of it. No code runs before. */
async function findSyntaxError(entry: string): Promise<string | undefined> {
  const { spawnSync } = await import('node:child_process')
  const code = `import ${JSON.stringify(pathToFileURL(entry).href)}`
  const { stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', code], {
    encoding: 'utf8',
    timeout: 10_000,
  })
  const [frame] = stackFrames(stderr ?? '')
  return frame && `${frame.file}:${frame.line}`
}

/** Imports the main entry of an installed plugin. A failure names the plugin, file and line. */
export async function importPackagePlugin(id: string, entry: string): Promise<PluginModule> {
  try {
    return await importPluginModule(id, entry)
  } catch (error) {
    if (!isToolError(error) || error.file || !(error.cause instanceof SyntaxError)) throw error
    const file = (await findSyntaxError(entry)) ?? entry
    throw new ToolError(error.message, { ...error, file, cause: error.cause })
  }
}
