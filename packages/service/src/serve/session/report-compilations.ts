import { reportError } from '@tool/shared-utils'
import colors from 'picocolors'
import type { MultiCompiler } from 'webpack'
import type { PluginAPI } from '../../types/plugin-api.ts'
import type { ServerUrls } from '../network/server-urls.ts'
import type { Overlay } from './control-overlay.ts'

function banner({ local, network }: ServerUrls): string {
  const others = network.map((url) => colors.cyan(url))
  return [
    '',
    `  Local:   ${colors.cyan(local)}`,
    ...(others.length > 0 ? others : [colors.dim('use --host to expose')]).map(
      (text) => `  Network: ${text}`,
    ),
    '',
  ].join('\n')
}

/** Prints the result of each compilation, and after the first one the server's addresses. */
export function reportCompilations(
  api: PluginAPI,
  compiler: MultiCompiler,
  { urls, overlay }: { urls: ServerUrls; overlay: Overlay },
): void {
  const { logger } = api
  let startedAt: number | undefined = performance.now()
  let isFirst = true

  compiler.hooks.invalid.tap('serve', () => {
    startedAt ??= performance.now()
    overlay.setCompileErrors(undefined)
  })
  compiler.hooks.done.tap('serve', (stats) => {
    const time = Math.round(performance.now() - (startedAt ?? performance.now()))
    startedAt = undefined
    const { errors, warnings } = api.describeProblems(stats)
    overlay.setCompileErrors(errors.map(({ text }) => text))
    for (const { text } of errors) logger.error(`${text}\n`)
    if (errors.length === 0) {
      for (const { text } of warnings) logger.warn(`${text}\n`)
      logger.success(`Compiled with ${api.bundler.name} in ${time} ms.`)
    }
    if (isFirst) logger.log(banner(urls))
    isFirst = false
    api.callHook('afterCompile', { stats }).catch((error: unknown) => reportError(error, logger))
  })
}
