import type { Extensions } from '../../src/protocol/state.ts'
import type { ClientAddon, ClientAPI } from '../../src/types/client-api.ts'
import { navigate } from '../routing/route.ts'
import { call, serverState } from '../server/connection.ts'
import { createCell } from '../server/create-cell.ts'
import { showNotice } from '../shell/notices.tsx'

export type Mount = Parameters<ClientAPI['component']>[1]

/** What the addons have named. `undefined` while they load. */
export const components = createCell<Map<string, Mount> | undefined>(undefined)

function createClient(found: Map<string, Mount>, stops: (() => void)[]): ClientAPI {
  const getSharedData = (id: string): unknown => {
    const shared = serverState.get()?.shared ?? {}
    return Object.hasOwn(shared, id) ? shared[id] : undefined
  }
  return {
    navigate,
    getSharedData,
    component: (name, mount) => void found.set(name, mount),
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
  async function load({ url, plugin }: Extensions['addons'][number]): Promise<void> {
    try {
      const address = new URL(url, location.href).href
      const addon = (await import(/* webpackIgnore: true */ address)) as { default: ClientAddon }
      if (isWanted) await addon.default(createClient(found, stops))
    } catch (error) {
      const title = `The client addon of ${plugin} failed`
      if (isWanted) showNotice({ type: 'error', title, message: String(error) })
    }
  }
  components.set(undefined)
  void Promise.all(addons.map(load)).then(() => isWanted && components.set(found))
  return () => {
    isWanted = false
    for (const stop of stops) stop()
  }
}
