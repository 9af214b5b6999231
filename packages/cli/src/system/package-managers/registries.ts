import { isRecord, parseJson, type PackageManager } from '@tool/shared-utils'
import type { Context } from '../context.ts'
import { cancelledError } from '../errors.ts'
import { printable } from '../format-text.ts'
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
function queryManager(context: Context, manager: PackageManager, args: string[]): Promise<string> {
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

export interface MirrorOptions {
  yes?: boolean
  dryRun?: boolean
  install?: boolean
  manager: PackageManager
  mirrors: readonly string[]
  registry?: string
  proxy?: string
}

const TIMEOUT_MS = 5000
// Less than this is noise, and not worth a question.
const MIN_GAIN_MS = 100
const MIN_RATIO = 1.5

/** Timed by npm, so that the user's proxy, certificates and tokens apply. */
async function ping(context: Context, url: string, proxy?: string): Promise<number> {
  const printed = await queryManager(context, 'npm', [
    ...['ping', '--json', `--registry=${url}`],
    ...['--fetch-retries=0', `--fetch-timeout=${TIMEOUT_MS}`],
    ...(proxy ? [`--proxy=${proxy}`, `--https-proxy=${proxy}`] : []),
  ])
  const answer = printed.startsWith('{') ? parseJson(printed, 'The output of npm ping') : undefined
  return isRecord(answer) && typeof answer.time === 'number' ? answer.time : Infinity
}

/** The registry for this run: the flag's, or a clearly faster mirror that the user accepts. */
export async function offerMirror(
  context: Context,
  { manager, mirrors, registry, proxy, yes, dryRun, install }: MirrorOptions,
): Promise<string | undefined> {
  const { prompter } = context
  const needsNoChoice = registry !== undefined || yes || dryRun || install === false
  if (!prompter || needsNoChoice || mirrors.length === 0) return registry

  const progress = context.startProgress?.('Timing your mirrors')
  const configured = await configuredRegistry(context, manager)
  const all = configured ? [configured, ...mirrors] : []
  const urls = [...new Set(all.map((url) => url.replace(/\/*$/, '/')))]
  const time = async (url: string) => ({ url, ms: await ping(context, url, proxy) })
  const [own, ...others] = await Promise.all(urls.length > 1 ? urls.map(time) : []).finally(() =>
    progress?.stop(),
  )
  if (context.signal?.aborted) throw cancelledError()
  const [best] = others.filter(({ ms }) => ms < Infinity).sort((a, b) => a.ms - b.ms)
  if (!own || !best || own.ms < Math.max(best.ms * MIN_RATIO, best.ms + MIN_GAIN_MS)) return

  const yours = own.ms < Infinity ? `took ${own.ms} ms` : 'did not answer'
  context.logger.info(printable(`${own.url} ${yours}, and ${best.url} took ${best.ms} ms.`))
  const message = 'Use the faster mirror for this run?'
  const isWanted = await prompter.ask({ name: 'mirror', type: 'confirm', message, default: true })
  return isWanted ? best.url : undefined
}
