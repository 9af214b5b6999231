import fs from 'node:fs'
import path from 'node:path'
import type { MultiStats } from 'webpack'
import { writeFiles } from '../build/write-files.ts'
import { builtFile } from '../project/own-files.ts'
import type { PluginAPI } from '../types/plugin-api.ts'
import { describeBundle, largestFirst } from './describe-bundle.ts'

/** One file with its script, styles and figures inside, so that it opens offline. */
function renderReport(report: object): string {
  const read = (name: string): string =>
    fs.readFileSync(builtFile(`../template/report/${name}`), 'utf8')
  const data = JSON.stringify(report).replaceAll('<', '\\u003c')
  const parts = [
    `<style>\n${read('report.css')}</style>`,
    `<script type="application/json" id="data">${data}</script>`,
    `<script type="module">\n${read('treemap.js')}</script>`,
  ]
  return read('report.html').replace('</head>', () => `${parts.join('\n')}\n</head>`)
}

/** Writes the reports on all tasks into the first one's folder. */
export function writeReports(
  { context: { root, pkg }, logger }: PluginAPI,
  { stats }: MultiStats,
  wanted: { html: boolean; json: boolean },
): void {
  const compilation = stats[0]?.compilation
  if (!compilation) return
  const all = stats.flatMap((one) => describeBundle(one, root))
  const files = [...new Map(all.map((file) => [file.path, file])).values()].sort(largestFirst)
  const report = { format: 1, name: pkg.name ?? 'app', files }
  for (const kind of ['html', 'json'] as const) {
    if (!wanted[kind]) continue
    // The app may have a page or a public file of that name.
    let name = `report.${kind}`
    while (stats.some((one) => one.compilation.getAsset(name))) name = `build-${name}`
    const file = path.join(compilation.outputOptions.path ?? root, name)
    const text = kind === 'html' ? renderReport(report) : `${JSON.stringify(report, null, 2)}\n`
    writeFiles(new Map([[file, Buffer.from(text)]]))
    logger.info(`Report: ${path.relative(root, file)}`)
  }
}
