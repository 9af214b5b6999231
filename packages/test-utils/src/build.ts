import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import type { FileMap } from '@tool/generator-api'
import { diskView } from '@tool/generator-api/internal'
import { createService, type RawConfig, type Service, type UserConfig } from '@tool/service'
import { toValue } from './memory-files.ts'
import { readPlugin, type PluginFolder } from './plugin-folder.ts'

/** A temporary project. */
export interface BuildOptions {
  /** Plugin folders, each alone or with its options. They are installed, as links. */
  plugins?: (PluginFolder | [PluginFolder, unknown])[]
  /** The project's files. It can import whatever the current folder has installed. */
  files?: FileMap
  /** What `tool.config.js` would export. */
  config?: UserConfig
  /** Default: `production`. */
  mode?: string
  /** `rspack` needs the folder of `@tool/plugin-rspack` among `plugins`. */
  engine?: string
}

/** What a build made. */
export interface BuildResult {
  /** The output, by path within the output folder. */
  files: FileMap
  /** What the build printed. */
  log: string
}

function writeProject(
  root: string,
  { plugins = [], files = {} }: BuildOptions,
): UserConfig['plugins'] {
  const hasEntry = Object.keys(files).some((file) => /^src\/(main|index)\./.test(file))
  const all = {
    'package.json': '{ "name": "my-app" }',
    ...(!hasEntry && { 'src/main.js': '' }),
    ...files,
  }
  for (const [file, content] of Object.entries(all)) {
    fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true })
    fs.writeFileSync(path.join(root, file), content)
  }
  return plugins.map((item) => {
    const [folder, options] = Array.isArray(item) ? item : [item]
    const { id, dir } = readPlugin(folder)
    const link = path.join(root, 'node_modules', id)
    fs.mkdirSync(path.dirname(link), { recursive: true })
    fs.symlinkSync(dir, link, 'junction')
    return [id, options]
  })
}

/** Runs `work` on a service for a temporary project. */
async function withService<T>(
  options: BuildOptions,
  work: (service: Service, printed: string[]) => T | Promise<T>,
): Promise<T> {
  const home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'tool-test-')))
  const printed: string[] = []
  const log = (line = ''): void => void printed.push(line)
  let service: Service | undefined
  try {
    fs.symlinkSync(path.resolve('node_modules'), path.join(home, 'node_modules'), 'junction')
    const cwd = path.join(home, 'my-app')
    const { config, mode, engine } = options
    const plugins = [...(writeProject(cwd, options) ?? []), ...(config?.plugins ?? [])]
    const logger = { log, info: log, success: log, warn: log, error: log }
    service = await createService({ cwd, mode, engine, config: { ...config, plugins }, logger })
    return await work(service, printed)
  } catch (error) {
    if (error instanceof Error && printed.length > 0) error.message += `\n\n${printed.join('\n')}`
    throw error
  } finally {
    service?.close()
    fs.rmSync(home, { recursive: true, force: true, maxRetries: 3 })
  }
}

/** The bundler config that `build` would use, for one task. Default: the first. */
export function resolveConfig(options: BuildOptions & { task?: string } = {}): Promise<RawConfig> {
  return withService(options, (service) => service.api.resolveWebpackConfig(options.task))
}

/** Builds a project with the real engine. Rejects with the compile errors if it fails. */
export function build(options: BuildOptions = {}): Promise<BuildResult> {
  return withService(options, async (service, printed) => {
    if ((await service.run()) !== 0) throw new Error('The build failed.')
    const output = diskView(service.api.resolve(service.api.projectOptions.outputDir))
    const entries = output.list('').map((file) => [file, toValue(output.read(file) ?? Buffer.of())])
    return { files: Object.fromEntries(entries) as FileMap, log: printed.join('\n') }
  })
}
