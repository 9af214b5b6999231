import type { ServerEvent, State } from '../protocol/state.ts'

/** The state that every open page mirrors. */
export interface Store {
  readonly state: State
  set: (changes: Partial<State>) => void
  emit: (event: ServerEvent) => void
  /** The listener gets the whole state at once. Returns a function that stops it. */
  subscribe: (listener: (event: ServerEvent) => void) => () => void
  isWatched: () => boolean
}

export function createStore(): Store {
  const state: State = {
    theme: 'system',
    projects: [],
    project: null,
    projectProblem: null,
    extensions: null,
    shared: {},
    runs: {},
    dashboard: { order: [], hidden: [] },
    job: null,
  }
  const listeners = new Set<(event: ServerEvent) => void>()
  const emit = (event: ServerEvent): void => listeners.forEach((listener) => listener(event))
  return {
    state,
    emit,
    set(given) {
      const changed = Object.entries(given).filter(
        ([key, value]) => JSON.stringify(value) !== JSON.stringify(state[key as keyof State]),
      )
      const changes = structuredClone(Object.fromEntries(changed))
      Object.assign(state, changes)
      if (changed.length > 0) emit({ type: 'state', changes })
    },
    subscribe(listener) {
      listeners.add(listener)
      listener({ type: 'state', changes: state })
      return () => void listeners.delete(listener)
    },
    isWatched: () => listeners.size > 0,
  }
}
