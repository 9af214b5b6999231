import path from 'node:path'
import { createLogger, findProjectRoot, readManifest } from '@tool/shared-utils'
import { builtFile } from '../../core/own-files.ts'
import type { RawConfig } from '../../core/types/chain.ts'
import { createService } from '../create-service.ts'

/** An editor may run in any folder. The project is then the one that this file is installed in. */
function findProject(): string {
  const cwd = process.cwd()
  const manifest = readManifest(findProjectRoot(cwd) ?? cwd)
  if ('@tool/service' in { ...manifest?.dependencies, ...manifest?.devDependencies }) return cwd
  const [holder = cwd, inModules] = builtFile('').split(`${path.sep}node_modules${path.sep}`)
  return inModules === undefined ? cwd : holder
}

/** The config of each task, in the form that webpack-cli and the Rspack CLI call. */
export async function loadConfigs(
  env: Record<string, unknown> = {},
  argv: { mode?: string } = {},
): Promise<RawConfig | RawConfig[]> {
  const isServing = Boolean(env.WEBPACK_SERVE ?? env.RSPACK_SERVE)
  const mode = typeof env.mode === 'string' ? env.mode : argv.mode
  // It stays open, because loaders read the env files' variables during the build.
  const { api } = await createService({
    cwd: findProject(),
    mode: mode ?? (isServing ? 'development' : 'production'),
    engine: Object.keys(env).some((name) => name.startsWith('RSPACK_')) ? 'rspack' : 'webpack',
    logger: createLogger(process.stderr),
  })
  const configs = (await api.resolveTasks()).map(({ config }) => config)
  return configs.length === 1 && configs[0] ? configs[0] : configs
}
