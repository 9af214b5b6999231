import type { ServicePlugin } from '../../core/types/plugin-api.ts'

/** `build --report` and `--report-json`. */
export const reportPlugin: ServicePlugin = (api) => {
  const commands = ['build']
  api.registerCliOption([
    { name: 'report', commands, description: 'Write report.html, a map of what takes the space' },
    { name: 'report-json', commands, description: 'Write the same figures to report.json' },
  ])
  api.onHook('afterBuild', async ({ stats }) => {
    const { report, reportJson } = api.context.args
    if (!report && !reportJson) return
    const { writeReports } = await import('./write-reports.ts')
    writeReports(api, stats, { html: report === true, json: reportJson === true })
  })
}
