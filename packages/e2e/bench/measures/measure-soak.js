import { setTimeout as sleep } from 'node:timers/promises'
import { execa } from 'execa'
import { writeApp } from '../apps/write-app.js'
import { timeEdit } from './app-page.js'
import { makeCold } from './measure-build.js'
import { withServer } from './with-server.js'

const SIZE = 100
const EDITS = 500
const EDITS_PER_SAMPLE = 10
const PAUSE_MS = 100

async function listProcesses() {
  const { stdout } = await execa('ps', ['-A', '-o', 'pid=,ppid=,pgid=,rss='])
  return stdout.split('\n').map((line) => {
    const [pid, parent, group, kilobytes] = line.trim().split(/\s+/).map(Number)
    return { pid, parent, group, kilobytes }
  })
}

/** The server's process group, and whatever its members started outside it. */
function familyOf(leader, processes) {
  const family = new Set(processes.filter(({ group }) => group === leader))
  for (const { pid } of family) {
    for (const child of processes.filter(({ parent }) => parent === pid)) family.add(child)
  }
  return [...family]
}

/** Edits a served app over and over, and records its memory per hundred edits and what outlives it. */
export async function measureSoak({ browser, project, record }) {
  const where = { framework: project.framework, tool: project.id }
  const edit = writeApp(project.root, project.framework, SIZE)
  makeCold(project)
  await withServer(browser, project, SIZE, async ({ page, server }) => {
    const seen = new Set()
    for (let n = 1; n <= EDITS; n++) {
      await sleep(PAUSE_MS)
      await timeEdit(page, SIZE, edit, `Soak${n}x`)
      if (n % EDITS_PER_SAMPLE !== 0) continue
      const family = familyOf(server.pid, await listProcesses())
      for (const { pid } of family) seen.add(pid)
      const megabytes = family.reduce((sum, { kilobytes }) => sum + kilobytes, 0) / 1024
      record(where, { [`soak${Math.ceil(n / 100) * 100}`]: megabytes })
    }
    // To the server alone, as a process manager would send it.
    process.kill(server.pid, 'SIGTERM')
    await server
    await sleep(1000)
    const left = (await listProcesses()).filter(
      ({ pid, group }) => seen.has(pid) || group === server.pid,
    )
    record(where, { left: left.length })
  })
}
