import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { root } from './setup/run.js'
import { listInputs } from './setup/set-up.js'
import { listFiles } from './setup/stamps.js'

// It polls, because Node's recursive watcher cannot leave out node_modules and dist.
const POLL_INTERVAL = 400

function readChangeTimes() {
  try {
    const files = listInputs().flatMap(listFiles)
    return files.map((file) => `${file} ${fs.statSync(file).ctimeMs}`).join('\n')
  } catch (error) {
    // An editor or git is replacing a file, or a package.json is half written.
    return error.message
  }
}

/** In a process of its own, which a failed build ends, and which reads the build scripts anew. */
function build() {
  const start = Date.now()
  const script = path.join(root, 'scripts/prepare.js')
  const { status } = spawnSync(process.execPath, [script], { stdio: 'inherit' })
  const seconds = ((Date.now() - start) / 1000).toFixed(1)
  const outcome = status === 0 ? `Up to date after ${seconds} s` : 'The build failed'
  console.error(`${outcome}. Waiting for changes; Ctrl-C stops.`)
}

let built
while (true) {
  const current = readChangeTimes()
  if (current !== built) build()
  built = current
  await sleep(POLL_INTERVAL)
}
