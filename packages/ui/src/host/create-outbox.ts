const DELAY_MS = 25

/** Holds messages to the server for a moment, so that a plugin's loop cannot flood it. */
export interface Outbox {
  /** Takes the place of a waiting message with the same key. */
  post: (key: string, send: () => Promise<unknown>) => void
  flush: () => void
}

export function createOutbox(onError: (error: unknown) => void): Outbox {
  const waiting = new Map<string, () => Promise<unknown>>()
  let timer: NodeJS.Timeout | undefined
  function flush(): void {
    clearTimeout(timer)
    timer = undefined
    const sends = [...waiting.values()]
    waiting.clear()
    for (const send of sends) send().catch(onError)
  }
  return {
    flush,
    post(key, send) {
      waiting.delete(key)
      waiting.set(key, send)
      timer ??= setTimeout(flush, DELAY_MS)
    },
  }
}
