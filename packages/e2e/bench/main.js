import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { parseArgs } from 'node:util'
import { launchBrowser } from '../harness/launch-browser.js'
import { CONTENDERS } from './contenders.js'
import { measureApps } from './measures/measure-apps.js'
import { measureCreate, measureHelp } from './measures/measure-commands.js'
import { measureSoak } from './measures/measure-soak.js'
import { drawChart } from './report/draw-chart.js'
import { createSamples } from './report/samples.js'
import { writeReport } from './report/write-report.js'
import { openWorkbench } from './workbench.js'

const CHOICES = {
  parts: ['builds', 'dev', 'soak', 'create', 'help'],
  frameworks: ['react', 'vue'],
  tools: Object.keys(CONTENDERS),
  sizes: ['100', '1000', '10000'],
}
const names = [...Object.keys(CHOICES), 'rounds', 'dir', 'chart']
const options = Object.fromEntries(names.map((name) => [name, { type: 'string' }]))
const { values: flags } = parseArgs({ options })

function chosen(name) {
  const given = flags[name]?.split(',') ?? CHOICES[name]
  if (given.every((item) => CHOICES[name].includes(item))) return given
  console.error(`--${name} takes some of ${CHOICES[name].join(',')}.`)
  process.exit(2)
}
const [parts, frameworks, tools] = ['parts', 'frameworks', 'tools'].map(chosen)
const sizes = chosen('sizes').map(Number)
const rounds = Number(flags.rounds ?? 5)

const samples = createSamples()
function record(where, values) {
  samples.record(where, values)
  if (values.help || values.hot) return
  const shown = Object.entries(values).map(([name, value]) => `${name} ${value.toFixed(2)}`)
  console.error(`${Object.values(where).join(' ')}: ${shown.join(', ')}`)
}

console.error('Packing the product and installing the peers')
const workbench = await openWorkbench(
  path.resolve(flags.dir ?? path.join(os.tmpdir(), 'tool-bench')),
)
const browser = await launchBrowser()
try {
  for (const framework of parts.some((part) => /builds|dev|soak/.test(part)) ? frameworks : []) {
    const projects = []
    for (const id of tools.filter((id) => (CONTENDERS[id].only ?? framework) === framework)) {
      projects.push(await workbench.setUp(framework, id))
    }
    for (const project of projects.filter(({ features }) => features && parts.includes('soak'))) {
      await measureSoak({ browser, project, record })
    }
    for (const size of sizes) {
      // At the largest size, one round of the old tools takes minutes.
      const times = size > 1000 ? Math.ceil(rounds / 5) : rounds
      await measureApps({ browser, projects, size, rounds: times, parts, record })
    }
  }
  if (parts.includes('help')) await measureHelp({ workbench, record })
  if (parts.includes('create'))
    await measureCreate({ workbench, rounds: Math.min(rounds, 3), record })
} finally {
  await browser.close()
  fs.writeFileSync(path.join(workbench.dir, 'samples.json'), JSON.stringify(samples.values))
  console.log(`\n${writeReport(samples, sizes)}`)
}
if (flags.chart) fs.writeFileSync(flags.chart, drawChart(samples))
