import { execa } from 'execa'
import { signalGroup } from '../processes/signal-group.ts'
import { stopWithServer } from '../processes/stop-with-server.ts'
import type { TaskRun } from '../protocol/state.ts'
import { keepTail } from './keep-tail.ts'
import { openTaskSocket } from './open-task-socket.ts'
import { readCompilation } from './read-compilation.ts'

const FLUSH_MS = 50
const GRACE_MS = 4000

export interface TaskCommand {
  file: string
  args: string[]
  env: NodeJS.ProcessEnv
}

export interface TaskListeners {
  change: () => void
  output: (text: string) => void
  message: (data: unknown) => void
}

export interface Task {
  pid: number
  run: TaskRun
  log: string
  ended: Promise<{ code: number | null; signal: string | null }>
  send: (data: unknown) => void
  stop: () => Promise<unknown>
}

/** Runs a program, without a shell, in a process group of its own. */
export function startTask(cwd: string, { file, args, env }: TaskCommand, on: TaskListeners): Task {
  const run: TaskRun = { status: 'running', startedAt: Date.now() }
  const socket = openTaskSocket((data) => {
    const news = readCompilation(data)
    if (!news) return on.message(data)
    run.compilation = { ...run.compilation, ...news }
    on.change()
  })
  const child = execa(file, args, {
    cwd,
    env: { ...env, FORCE_COLOR: '1', NO_COLOR: undefined, TOOL_UI_IPC: socket.address },
    extendEnv: false,
    preferLocal: true,
    detached: process.platform !== 'win32',
    stdin: 'ignore',
    buffer: false,
    reject: false,
  })
  const { pid } = child
  const signal = (name: NodeJS.Signals): void => void signalGroup(pid, name)
  const killNow = (): void => signal('SIGKILL')
  const release = stopWithServer(pid, { signal: 'SIGTERM', graceMs: GRACE_MS, dir: socket.dir })

  let pending = ''
  function flush(): void {
    if (!pending) return
    task.log = keepTail(task.log + pending)
    on.output(pending)
    pending = ''
  }
  const timer = setInterval(flush, FLUSH_MS)
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text: string) => (pending = keepTail(pending + text)))
  }

  const ended = child.then(({ exitCode = null, signal: by = null, code }) => {
    if (code) pending += `${file} could not be started (${code}). Check that it is installed.\n`
    flush()
    clearInterval(timer)
    release()
    socket.close()
    if (run.status === 'stopping') killNow()
    const status = run.status === 'stopping' ? 'stopped' : exitCode === 0 ? 'done' : 'failed'
    Object.assign(run, { status, code: exitCode, endedAt: Date.now() })
    on.change()
    return { code: exitCode, signal: by }
  })

  function stop(): Promise<unknown> {
    if (run.status !== 'running') return ended
    run.status = 'stopping'
    on.change()
    signal('SIGTERM')
    const force = setTimeout(() => {
      killNow()
      // A program that left the group may still hold them.
      for (const stream of [child.stdout, child.stderr]) stream.destroy()
    }, GRACE_MS)
    return ended.finally(() => clearTimeout(force))
  }
  const task: Task = { pid: pid ?? 0, run, log: '', ended, send: socket.send, stop }
  return task
}
