import fs from 'node:fs'
import net from 'node:net'
import os from 'node:os'
import path from 'node:path'
import { ToolError } from '@tool/shared-utils'
import { execa } from 'execa'
import * as v from 'valibot'
import type { Store } from '../app/create-store.ts'
import { signalGroup } from '../processes/signal-group.ts'
import { stopWithServer } from '../processes/start-child.ts'
import type { Compilation, TaskRun } from '../protocol/state.ts'
import { keepTail } from './keep-tail.ts'

const MAX_MESSAGE_LENGTH = 1024 * 1024

export interface TaskSocket {
  address: string
  dir: string
  send: (data: unknown) => void
  close: () => void
}

/** A socket for one task, which only this user can reach. Each line on it is a JSON message. */
function openTaskSocket(onMessage: (data: unknown) => void): TaskSocket {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'tool-ui-'))
  const address =
    process.platform === 'win32' ? `\\\\.\\pipe\\${path.basename(dir)}` : path.join(dir, 'ipc')
  const sockets = new Set<net.Socket>()

  function receive(line: string): void {
    let data: unknown
    try {
      data = JSON.parse(line)
    } catch {
      return
    }
    onMessage(data)
  }
  const server = net.createServer((socket) => {
    let rest = ''
    sockets.add(socket)
    socket.setEncoding('utf8').unref()
    socket.on('close', () => sockets.delete(socket)).on('error', () => {})
    socket.on('data', (text: string) => {
      const lines = (rest + text).split('\n')
      rest = lines.pop() ?? ''
      lines.forEach(receive)
      if (rest.length > MAX_MESSAGE_LENGTH) socket.destroy()
    })
  })
  // If the socket fails, the task still runs, without its messages.
  server
    .on('error', () => {})
    .listen(address)
    .unref()

  return {
    address,
    dir,
    send(data) {
      const line = `${JSON.stringify(data ?? null)}\n`
      for (const socket of sockets)
        if (socket.writableLength < MAX_MESSAGE_LENGTH) socket.write(line)
    },
    close() {
      server.close()
      fs.rmSync(dir, { recursive: true, force: true })
    },
  }
}

const MESSAGE = v.object({
  type: v.literal('tool:compile'),
  status: v.optional(v.picklist(['compiling', 'compiled', 'failed'])),
  // It becomes a link.
  url: v.optional(v.pipe(v.string(), v.regex(/^https?:\/\//))),
  milliseconds: v.optional(v.number()),
  errors: v.optional(v.array(v.string())),
  warnings: v.optional(v.array(v.string())),
  assets: v.optional(v.array(v.object({ name: v.string(), size: v.number() }))),
})

/** The compilation status in a task's message, if the message is from the service. */
function readCompilation(data: unknown): Compilation | undefined {
  const parsed = v.safeParse(MESSAGE, data)
  return parsed.success ? parsed.output : undefined
}

const FLUSH_MS = 50
const GRACE_MS = 4000

interface TaskCommand {
  file: string
  args: string[]
  env: NodeJS.ProcessEnv
}

export interface TaskListeners {
  change: () => void
  output: (text: string) => void
  message: (data: unknown) => void
}

interface Task {
  pid: number
  run: TaskRun
  log: string
  ended: Promise<{ code: number | null; signal: string | null }>
  send: (data: unknown) => void
  stop: () => Promise<unknown>
}

/** Runs a program, without a shell, in a process group of its own. */
function startTask(cwd: string, { file, args, env }: TaskCommand, on: TaskListeners): Task {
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

/** The tasks of all projects. They go on when another project is opened. */
export interface Tasks {
  start: (root: string, name: string, command: TaskCommand) => Task
  find: (root: string, name: string) => Task | undefined
  running: (root: string) => Task[]
  runs: (root: string) => Record<string, TaskRun>
  /** Stops the tasks of one project, or of all. */
  stop: (root?: string) => Promise<unknown>
}

interface Listeners {
  change: () => void
  /** Only for the open project. */
  message: (task: string, data: unknown) => void
}

export function createTasks(store: Store, on: Listeners): Tasks {
  const projects = new Map<string, Map<string, Task>>()
  const of = (root: string): Map<string, Task> => projects.get(root) ?? new Map<string, Task>()
  const running = (root: string): Task[] => [...of(root).values()].filter(({ run }) => !run.endedAt)

  return {
    running,
    find: (root, name) => of(root).get(name),
    runs: (root) => Object.fromEntries([...of(root)].map(([name, { run }]) => [name, run])),
    stop: (root) =>
      Promise.all(
        (root ? [root] : [...projects.keys()]).flatMap(running).map(({ stop }) => stop()),
      ),
    start(root, name, command) {
      if (running(root).some((task) => task === of(root).get(name))) {
        throw new ToolError(`${name} is running already.`, { code: 'BUSY' })
      }
      const isOpen = (): boolean => store.state.project?.root === root
      const show = (text: string, isFirst = false): void => {
        if (isOpen()) store.emit({ type: 'log', task: name, text, isFirst })
      }
      const task = startTask(root, command, {
        change: on.change,
        output: show,
        message: (data) => isOpen() && on.message(name, data),
      })
      projects.set(root, of(root).set(name, task))
      show('', true)
      on.change()
      return task
    },
  }
}
