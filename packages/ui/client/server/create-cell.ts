import { useSyncExternalStore } from 'react'

/** A value that components and plain code can both follow. */
export function createCell<T>(initial: T) {
  let value = initial
  const listeners = new Set<() => void>()
  const get = (): T => value
  function subscribe(listener: () => void): () => void {
    listeners.add(listener)
    return () => void listeners.delete(listener)
  }
  return {
    get,
    subscribe,
    use: (): T => useSyncExternalStore(subscribe, get),
    set(next: T): void {
      value = next
      for (const listener of [...listeners]) listener()
    },
  }
}
