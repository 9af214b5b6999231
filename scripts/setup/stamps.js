import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { cacheDir, root } from './run.js'

const NOT_AN_INPUT = new Set(['node_modules', 'dist', 'test', 'api.md'])
const LOCK = path.join(cacheDir, 'set-up.lock')

/** The files of an input, which is a file or a folder. */
export function listFiles(input) {
  const file = path.resolve(root, input)
  if (!fs.statSync(file).isDirectory()) return [file]
  const names = fs.readdirSync(file).sort()
  const isPackage = names.includes('package.json')
  return names
    .filter((name) => !(isPackage && NOT_AN_INPUT.has(name)))
    .flatMap((name) => listFiles(path.join(file, name)))
}

/** Whether the lock was left by a process that has ended. */
function isLockAbandoned() {
  try {
    const pid = Number(fs.readFileSync(LOCK, 'utf8'))
    // An empty lock is about to get its process id, unless the writer was killed first.
    if (!pid) return Date.now() - fs.statSync(LOCK).mtimeMs > 5000
    process.kill(pid, 0)
    return pid === process.pid
  } catch (error) {
    return error.code === 'ESRCH'
  }
}

/** Keeps `npm run dev` and another command from writing the same output at once. */
async function withLock(step) {
  fs.mkdirSync(cacheDir, { recursive: true })
  for (let attempt = 0; ; attempt++) {
    try {
      fs.writeFileSync(LOCK, String(process.pid), { flag: 'wx' })
      break
    } catch (error) {
      if (error.code !== 'EEXIST') throw error
    }
    if (isLockAbandoned()) fs.rmSync(LOCK, { force: true })
    else if (attempt === 0) console.error(`Waiting for another build, which holds ${LOCK}`)
    await sleep(100)
  }
  const unlock = () => fs.rmSync(LOCK, { force: true })
  // A step that fails ends the process.
  process.once('exit', unlock)
  await step()
  process.off('exit', unlock)
  unlock()
}

/** Runs `step` unless it already ran on the same inputs and its output is still there. */
export async function whenStale({ name, inputs, output }, step) {
  const stamp = path.join(cacheDir, 'stamps', name)
  function hashInputs() {
    const hash = createHash('sha256')
    for (const file of inputs.flatMap(listFiles))
      hash.update(path.relative(root, file)).update(fs.readFileSync(file))
    return hash.digest('hex')
  }
  const isFresh = (digest) =>
    fs.existsSync(stamp) &&
    fs.readFileSync(stamp, 'utf8') === digest &&
    fs.existsSync(path.resolve(root, output))

  if (isFresh(hashInputs())) return
  await withLock(async () => {
    const digest = hashInputs()
    if (isFresh(digest)) return
    fs.rmSync(stamp, { force: true })
    await step()
    fs.mkdirSync(path.dirname(stamp), { recursive: true })
    fs.writeFileSync(stamp, digest)
  })
}
