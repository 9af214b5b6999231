const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
const GRACE_PERIOD = 5000

/** Turns the first signal to end the process into an abort. A second one ends it at once. */
export function abortOnSignal(): { signal: AbortSignal; release: () => void } {
  const controller = new AbortController()
  const release = (): void => SIGNALS.forEach((name) => process.off(name, onSignal))
  function onSignal(name: NodeJS.Signals): void {
    release()
    controller.abort()
    // A long compilation, or a handle that a plugin left open, must not keep the process alive.
    // Windows reports a closed console as SIGHUP, but cannot send that signal.
    const last = name === 'SIGHUP' ? 'SIGTERM' : name
    setTimeout(() => process.kill(process.pid, last), GRACE_PERIOD).unref()
  }
  for (const name of SIGNALS) process.on(name, onSignal)
  return { signal: controller.signal, release }
}
