// The program that `test:e2e` forks. It serves the app, and says where once it has compiled.
import { createService } from '@tool/service'
import { createLogger, reportError } from '@tool/shared-utils'
import type { ServerMessage } from './run/with-server.ts'

// The channel closes even when the parent is killed outright.
process.once('disconnect', () => process.kill(process.pid, 'SIGTERM'))
process.channel?.unref()

try {
  const args = [...process.argv.slice(2), '--port', '0', '--no-open']
  const { api, run } = await createService({ command: 'serve', args })
  const state: Partial<ServerMessage> = {}
  const report = (news: Partial<ServerMessage>): void => {
    Object.assign(state, news)
    if (state.url && state.hasErrors !== undefined && process.connected) process.send?.(state)
  }
  // A lint or type error arrives at any moment, and its overlay would take a test's clicks.
  api.onHook('afterConfig', () => {
    if (api.projectOptions.devServer?.client !== false) {
      api.modifyUserConfig('devServer.client.overlay', false)
    }
  })
  api.onHook('afterDevServer', ({ url }) => report({ url }))
  api.onHook('afterCompile', ({ stats }) => report({ hasErrors: stats.hasErrors() }))
  process.exitCode = await run()
} catch (error) {
  process.exitCode = reportError(error, createLogger(process.stdout))
}
