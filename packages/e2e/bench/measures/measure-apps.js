import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { hostFolder } from '../../harness/host-folder.js'
import { writeApp } from '../apps/write-app.js'
import { timeEdit, waitForApp } from './app-page.js'
import { listOutput, makeCold, measureBuild } from './measure-build.js'
import { withServer } from './with-server.js'

const EDITS = 7
// Longer than any watcher's debounce, so that one edit never queues behind another.
const PAUSE_MS = 700

async function checkOutput(browser, project, size) {
  const host = await hostFolder(path.join(project.root, 'dist'))
  const page = await browser.newPage()
  try {
    await page.goto(host.url)
    await waitForApp(page, size)
  } finally {
    await page.close()
    host.close()
  }
}

async function builds({ browser, project, size, edit, round, record }) {
  makeCold(project)
  const { seconds, memory, gzip } = await measureBuild(project)
  record({ cold: seconds, memory, gzip })
  const text = `Rebuilt${round}`
  edit(text)
  record({ warm: (await measureBuild(project)).seconds })
  if (!listOutput(project).some((content) => content.includes(text))) {
    throw new Error(`${project.name} left the edit out of its second build.`)
  }
  if (round === 0) await checkOutput(browser, project, size)
}

async function dev({ browser, project, size, edit, round, record }) {
  makeCold(project)
  await withServer(browser, project, size, async ({ page, seconds }) => {
    record({ start: seconds })
    for (let n = 0; n < EDITS; n++) {
      await sleep(PAUSE_MS)
      record({ hot: await timeEdit(page, size, edit, `Edit${round}x${n}`) })
    }
  })
}

/** Runs the tools in turn, round after round, so that a busy moment does not hit one of them only. */
export async function measureApps({ browser, projects, size, rounds, parts, record }) {
  const edits = projects.map(({ root, framework }) => writeApp(root, framework, size))
  for (const measure of Object.values({ builds, dev }).filter(({ name }) => parts.includes(name))) {
    for (let round = 0; round < rounds; round++) {
      for (const [index, project] of projects.entries()) {
        const where = { framework: project.framework, size, tool: project.id }
        const note = (values) => record(where, values)
        await measure({ browser, project, size, edit: edits[index], round, record: note })
      }
    }
  }
}
