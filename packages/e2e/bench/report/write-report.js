import os from 'node:os'
import { CONTENDERS } from '../contenders.js'
import { listTargets } from './targets.js'

const COLUMNS = [
  ['cold', 'Cold build (s)', 2],
  ['warm', 'After one edit (s)', 2],
  ['start', 'Dev start (s)', 2],
  ['hot', 'Hot update (ms)', 0],
  ['memory', 'Memory (MB)', 0],
  ['gzip', 'Gzip (kB)', 0],
]

const show = (value, digits) => (Number.isFinite(value) ? value.toFixed(digits) : '–')

function table(head, rows) {
  const widths = head.map((_, n) => Math.max(...[head, ...rows].map((row) => row[n].length)))
  const line = (row) => `| ${row.map((cell, n) => cell.padEnd(widths[n])).join(' | ')} |`
  return [head, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n')
}

function sizeTable({ median }, size) {
  const rows = Object.entries(CONTENDERS).map(([tool, { name, only }]) => [
    name,
    ...COLUMNS.map(([measure, , digits]) =>
      ['react', 'vue']
        .map((framework) =>
          only && only !== framework ? NaN : median(measure, { framework, size, tool }),
        )
        .map((value) => show(value, digits))
        .join(' / '),
    ),
  ])
  const measured = rows.filter(([, ...cells]) => /\d/.test(cells.join()))
  const head = [`${size.toLocaleString('en')} components`, ...COLUMNS.map(([, title]) => title)]
  return measured.length > 0 ? [table(head, measured)] : []
}

function targetRow({ name, limit, ratios }) {
  const limits = [limit].flat()
  const isMissed = (ratio, n) => ratio > (limits[n] ?? limit)
  const cells = ratios.map((ratio, n) => show(ratio, 2) + (isMissed(ratio, n) ? ' (missed)' : ''))
  return [name, limits.join(' / '), cells.join(' / ')]
}

function commandTable({ median }) {
  const rows = [
    ['`tool create`', median('create', { tool: 'rspack' }), 's'],
    ['`vue create`', median('create', { tool: 'vue-cli' }), 's'],
    ['`tool --help`', median('help', { tool: 'tool' }), 'ms'],
    ['`tool-service --help`', median('help', { tool: 'tool-service' }), 'ms'],
    ['`node -e 0`', median('help', { tool: 'node' }), 'ms'],
  ].flatMap(([name, value, unit]) => (value ? [[name, `${show(value, 1)} ${unit}`]] : []))
  return rows.length > 0 ? [table(['Command', 'Time'], rows)] : []
}

function soakTable({ median }) {
  const hundreds = [100, 200, 300, 400, 500]
  const measures = [...hundreds.map((edits) => `soak${edits}`), 'left']
  const rows = Object.entries(CONTENDERS).map(([tool, { name }]) => [
    name,
    ...measures.map((measure) =>
      ['react', 'vue']
        .map((framework) => show(median(measure, { framework, tool }), 0))
        .join(' / '),
    ),
  ])
  const measured = rows.filter(([, ...cells]) => /\d/.test(cells.join()))
  const edits = hundreds.map((last) => `${last - 99}–${last}`)
  const head = ['Memory (MB) during edits', ...edits, 'Processes left']
  return measured.length > 0 ? [table(head, measured)] : []
}

/** The medians and the ratios, as Markdown. A cell with two values is React / Vue. */
export function writeReport(samples, sizes) {
  const memory = Math.round(os.totalmem() / 2 ** 30)
  const targets = listTargets(samples).map(targetRow)
  return [
    `${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, ${memory} GB, ${os.type()}, Node ${process.versions.node}. Medians, React / Vue.`,
    ...sizes.flatMap((size) => sizeTable(samples, size)),
    ...soakTable(samples),
    ...commandTable(samples),
    ...(targets.length > 0 ? [table(['Ratio', 'At most', 'Measured'], targets)] : []),
  ].join('\n\n')
}
