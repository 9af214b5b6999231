import { once } from 'node:events'
import { expect } from 'vitest'
import { WebSocket } from 'ws'
import { toolBin } from './sandbox.js'

/** Starts `tool ui` on a free port. `base` is the address with the token in its path. */
export async function startUi(sandbox, { cwd = sandbox.dir, args = [], bin = toolBin, env } = {}) {
  const flags = ['ui', '--headless', '--port', '0', ...args]
  const child = sandbox.run(process.execPath, [bin, ...flags], { cwd, env, reject: false })
  let output = ''
  const url = await new Promise((resolve, reject) => {
    child.all.on('data', (chunk) => {
      output += chunk
      const [address] = /http:\S+(?=\s)/.exec(output) ?? []
      if (address) resolve(new URL(address))
    })
    child.then(() => reject(new Error(`The UI stopped:\n${output}`)))
  })
  const token = url.searchParams.get('token')
  const base = `${url.origin}/${token}/`
  return {
    url,
    token,
    base,
    output: () => output,
    stop: (signal = 'SIGTERM') => (child.kill(signal), child),
  }
}

/** Talks to the server as its page does. */
export async function connect({ base }) {
  const socket = new WebSocket(`${base}socket`, { origin: new URL(base).origin })
  const state = {}
  const events = []
  const replies = new Map()
  socket.on('message', (data) => {
    const message = JSON.parse(data)
    if (message.type === 'state') Object.assign(state, message.changes)
    else if (message.type === 'reply') replies.get(message.id)(message)
    else events.push(message)
  })
  await once(socket, 'message')

  async function call(name, params) {
    const id = replies.size
    socket.send(JSON.stringify({ id, name, params }))
    const { result, problem } = await new Promise((resolve) => replies.set(id, resolve))
    if (problem) throw Object.assign(new Error(), problem)
    return result
  }
  /** Answers a command's questions in turn, and gives the questions and the outcome. */
  async function finishJob(...answers) {
    const questions = []
    for (const value of answers) {
      await expect.poll(() => state.job.question ?? state.job.problem).toHaveProperty('field')
      questions.push(state.job.question)
      await call('job.answer', { id: state.job.question.id, value })
    }
    await expect.poll(() => state.job.question ?? state.job.status).toMatch(/done|failed|cancelled/)
    return { ...state.job, questions }
  }
  return { socket, state, events, call, finishJob }
}
