// Loaded with `node --require` into a real command. It counts the calls that change the folder
// BREAK_IN, and at call BREAK_AT kills the process or fails as a full disk does.
const fs = require('node:fs')
const { isMainThread } = require('node:worker_threads')

const { BREAK_IN, BREAK_AT, BREAK_WITH = 'SIGKILL' } = process.env
const TAKES_SPACE = ['writeFileSync', 'openSync', 'copyFileSync', 'mkdirSync']
const OTHERS = ['renameSync', 'rmSync', 'rmdirSync', 'chmodSync']
let calls = 0

for (const name of isMainThread
  ? [...TAKES_SPACE, ...(BREAK_WITH === 'SIGKILL' ? OTHERS : [])]
  : []) {
  const original = fs[name]
  fs[name] = (...args) => {
    const isRead = name === 'openSync' && args[1] !== 'w'
    if (!isRead && String(args[0]).startsWith(BREAK_IN) && ++calls === Number(BREAK_AT)) {
      if (BREAK_WITH === 'SIGKILL') process.kill(process.pid, 'SIGKILL')
      throw Object.assign(new Error(`ENOSPC: no space left on device, ${name}`), { code: 'ENOSPC' })
    }
    return original(...args)
  }
}
if (isMainThread && !BREAK_AT) process.on('exit', () => console.error(`calls: ${calls}`))
