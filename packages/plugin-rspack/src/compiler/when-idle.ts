import { Socket } from 'node:net'

const TICK_MS = 1000
const IDLE_TICKS = 5
/** A process that only runs this timer uses far less in one tick. */
const IDLE_MICROSECONDS = 10_000

/** Whether Node waits for a timer, a file, a socket, a worker, a child process or a key. */
function awaitsAnything(): boolean {
  const { stdin, stdout, stderr } = process
  // These stay open whether or not they are in use. Reading each makes sure that it is listed.
  const standard = [stdin, stdout, stderr].filter((one) => one instanceof Socket && !one.destroyed)
  return stdin.readableFlowing === true || process.getActiveResourcesInfo().length > standard.length
}

/** Calls `listener` whenever the process has had nothing to do for a while. Returns a stop. */
export function whenIdle(listener: () => void): () => void {
  let usage = process.cpuUsage()
  let ticks = 0
  const timer = setInterval(() => {
    const { user, system } = process.cpuUsage(usage)
    usage = process.cpuUsage()
    ticks = user + system > IDLE_MICROSECONDS || awaitsAnything() ? 0 : ticks + 1
    if (ticks >= IDLE_TICKS) listener()
  }, TICK_MS).unref()
  return () => clearInterval(timer)
}
