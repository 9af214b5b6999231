import type { Extensions } from '../../src/protocol/state.ts'
import type { ClientAddon, ClientAPI } from '../../src/types/client-api.ts'
import { navigate } from '../routing/route.ts'
import { call, serverState } from '../server/connection.ts'
import { createCell } from '../server/create-cell.ts'
import { showNotice } from '../shell/notices.tsx'

export type Mount = Parameters<ClientAPI['component']>[1]

/** What the addons have named so far. One that never finishes holds up only its own components. */
export const components = createCell({ found: new Map<string, Mount>(), isLoading: true })

function createClient(component: ClientAPI['component'], stops: (() => void)[]): ClientAPI {
  const getSharedData = (id: string): unknown => {
    const shared = serverState.get()?.shared ?? {}
    return Object.hasOwn(shared, id) ? shared[id] : undefined
  }
  return {
    navigate,
    getSharedData,
    component,
    callAction: (id, params) => call('actions.call', { id, params }),
    setSharedData: (id, value) => call('shared.set', { id, value }),
    watchSharedData(id, listener) {
      let last = JSON.stringify(getSharedData(id))
      const stop = serverState.subscribe(() => {
        const now = JSON.stringify(getSharedData(id))
        if (now === last) return
        last = now
        // Later, so that a listener that throws holds up nothing else.
        queueMicrotask(() => listener(getSharedData(id)))
      })
      stops.push(stop)
      listener(getSharedData(id))
      return stop
    },
  }
}

/** Runs the plugins' code for the page. Returns a function that withdraws it. */
export function loadAddons(addons: Extensions['addons']): () => void {
  const found = new Map<string, Mount>()
  const stops: (() => void)[] = []
  let isWanted = true
  let isLoading = true
  const publish = (): void => void (isWanted && components.set({ found, isLoading }))
  function component(name: string, mount: Mount): void {
    found.set(name, mount)
    publish()
  }
  async function load({ url, plugin }: Extensions['addons'][number]): Promise<void> {
    try {
      const address = new URL(url, location.href).href
      const addon = (await import(/* webpackIgnore: true */ address)) as { default: ClientAddon }
      if (isWanted) await addon.default(createClient(component, stops))
    } catch (error) {
      const title = `The client addon of ${plugin} failed`
      if (isWanted) showNotice({ type: 'error', title, message: String(error) })
    }
  }
  publish()
  void Promise.all(addons.map(load)).then(() => {
    isLoading = false
    publish()
  })
  return () => {
    isWanted = false
    for (const stop of stops) stop()
  }
}
