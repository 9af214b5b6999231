import fs from 'node:fs'
import { Worker } from 'node:worker_threads'
import type { PluginAPI } from '@tool/service'
import { findPackageDir, messageOf, missingPackagesError, ToolError } from '@tool/shared-utils'
import { hasVersion, ownPath } from '@tool/compat'
import type { TypeRequest } from './type-worker.ts'

const isLenient = (): boolean => process.env.TSC_COMPILE_ON_ERROR === 'true'

const summarize = (errors: string[]): string =>
  [`Found ${errors.length} type error${errors.length === 1 ? '' : 's'}.`, ...errors].join('\n\n')

async function startWorker(
  api: PluginAPI,
  watch: boolean,
  onErrors: (errors: string[]) => void,
): Promise<Worker | undefined> {
  const { root } = api.context
  const compilerDir = findPackageDir('typescript', root)
  if (!compilerDir) throw await missingPackagesError(root, ['typescript@4'], 'Type checking')
  if (hasVersion(api.context.root, 'typescript', '7')) {
    api.logger.warn(
      'Types are not checked: TypeScript 7 needs the plugin. Run: tool add typescript',
    )
    return undefined
  }
  const clientTypes = ownPath('../client.d.ts')
  const workerData: TypeRequest = { root, compilerDir, clientTypes, watch }
  return new Worker(ownPath('./type-worker.cjs'), { workerData })
    .on('message', onErrors)
    .on('error', (error) => onErrors([`TypeScript could not run: ${messageOf(error)}`]))
}

function checkInBuild(api: PluginAPI): void {
  let worker: Worker | undefined
  let result: Promise<string[]> | undefined
  api.onHook('beforeCompile', async () => {
    let resolveFound: (errors: string[]) => void
    const found = new Promise<string[]>((resolve) => (resolveFound = resolve))
    worker = await startWorker(api, false, (errors) => resolveFound(errors))
    result = worker && found
  })
  api.onHook('beforeEmit', async () => {
    const errors = (await result) ?? []
    if (errors.length === 0) return
    if (isLenient()) return api.logger.warn(summarize(errors))
    throw new ToolError(summarize(errors), {
      code: 'TYPE_ERRORS',
      hint: 'Correct the types, or set TSC_COMPILE_ON_ERROR=true to build in spite of them.',
    })
  })
  api.onHook('error', () => worker?.terminate())
}

/** Errors are shown as they come, and do not delay the build. */
function checkWhileWatching(api: PluginAPI): void {
  let worker: Worker | undefined
  const start = async (show?: (source: string, errors: string[]) => void): Promise<void> => {
    worker = await startWorker(api, true, (errors) => {
      if (errors.length > 0) api.logger[isLenient() ? 'warn' : 'error'](summarize(errors))
      if (!isLenient()) show?.(api.id, errors)
    })
    worker?.unref()
  }
  if (api.context.command === 'build') api.onHook('beforeCompile', () => start())
  api.onHook('afterDevServer', ({ showErrors }) => start(showErrors))
  api.onHook('closeDevServer', () => worker?.terminate())
}

/** Checks the types in `src/` beside the bundler, unless the TypeScript plugin does. */
export function checkTypes(api: PluginAPI): void {
  const { command, args } = api.context
  if (api.hasPlugin('typescript') || !fs.existsSync(api.resolve('tsconfig.json'))) return
  if (command === 'build' && !args.watch) checkInBuild(api)
  else if (command === 'build' || command === 'serve') checkWhileWatching(api)
}
