import type { Surroundings } from '../app/surroundings.ts'
import type { HostParent, HostProcess, HostStart, PluginEntry } from '../host/host-protocol.ts'
import { openChannel, type Remote } from '../processes/open-channel.ts'
import { signalGroup } from '../processes/signal-group.ts'
import { startChild } from '../processes/start-child.ts'
import type { Problem } from '../protocol/state.ts'

const LOAD_SECONDS = 20
const MISSED_PINGS = 10

export interface Host {
  remote: Remote<HostProcess>
  /** The plugins that were left out, because loading them ended or stalled the process. */
  problems: Problem[]
}

interface HostRequest {
  start: HostStart
  entries: PluginEntry[]
  parent: HostParent
  /** The process ended by itself or stopped answering, after all plugins had loaded. */
  onCrash: () => void
  /** Ends the process. */
  signal: AbortSignal
}

/** Counts ticks, not time, so that a laptop's sleep is no stall. */
function watchForStall(remote: Remote<HostProcess>, onStall: () => void): () => void {
  let missed = 0
  const timer = setInterval(
    () => {
      if (++missed > MISSED_PINGS) onStall()
      remote.ping().then(
        () => (missed = 0),
        () => {},
      )
    },
    (LOAD_SECONDS * 1000) / MISSED_PINGS,
  )
  return () => clearInterval(timer)
}

/** Starts the process of a project's UI plugins, and loads as many of them as will load. */
export async function startHost(surroundings: Surroundings, request: HostRequest): Promise<Host> {
  const { start, entries, parent, signal } = request
  const child = startChild('host', start.project.root, surroundings)
  for (const stream of [child.stdout, child.stderr]) {
    stream?.on('data', (text: string) => surroundings.logger.log(text.trimEnd()))
  }
  const kill = (): void => void signalGroup(child.pid, 'SIGKILL')
  signal.addEventListener('abort', kill)
  child.on('exit', () => {
    // The programs that its plugins started go with it.
    kill()
    signal.removeEventListener('abort', kill)
  })
  const remote = openChannel<HostProcess>(child, parent)
  await remote.start(start)

  for (const entry of entries) {
    const timer = setTimeout(kill, LOAD_SECONDS * 1000)
    const isAlive = await remote.load(entry).then(
      () => true,
      () => false,
    )
    clearTimeout(timer)
    if (isAlive) continue
    signal.throwIfAborted()
    const rest = entries.filter((other) => other !== entry)
    const host = await startHost(surroundings, { ...request, entries: rest })
    const message = `The UI plugin ended its process, or did not load within ${LOAD_SECONDS} seconds.`
    const problem = { code: 'PLUGIN_FAILED', message, plugin: entry.id, file: entry.file }
    return { ...host, problems: [problem, ...host.problems] }
  }
  child.on('exit', watchForStall(remote, kill)).on('exit', request.onCrash)
  return { remote, problems: [] }
}
