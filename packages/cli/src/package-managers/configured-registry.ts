import type { PackageManager } from '@tool/shared-utils'
import type { Context } from '../context.ts'
import { runManager } from './run-manager.ts'

const REGISTRY_QUERIES: Record<PackageManager, [PackageManager, string][]> = {
  npm: [],
  bun: [],
  pnpm: [['pnpm', 'registry']],
  yarn: [
    ['yarn', 'npmRegistryServer'],
    ['yarn', 'registry'],
  ],
}

/** A manager's output, or nothing if it fails: a look at its settings must not stop the command. */
export function queryManager(
  context: Context,
  manager: PackageManager,
  args: string[],
): Promise<string> {
  const env = { npm_config_update_notifier: 'false' }
  return runManager(context, manager, args, { cwd: context.cwd, env }).catch(() => '')
}

/** The URL that one of a manager's settings holds, if it holds one. */
export async function registrySetting(
  context: Context,
  manager: PackageManager,
  key: string,
): Promise<string | undefined> {
  const printed = (await queryManager(context, manager, ['config', 'get', key])).trim()
  return /^https?:\/\/\S+$/.test(printed) ? printed : undefined
}

/** The default registry that a manager has in `context.cwd`. */
export async function configuredRegistry(
  context: Context,
  manager: PackageManager,
): Promise<string | undefined> {
  for (const [program, key] of [...REGISTRY_QUERIES[manager], ['npm', 'registry'] as const]) {
    const url = await registrySetting(context, program, key)
    if (url) return url
  }
  return undefined
}
