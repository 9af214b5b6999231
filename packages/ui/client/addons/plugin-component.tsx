import { useEffect, useRef, useState } from 'react'
import { Loading, ProblemBox } from '../parts/states.tsx'
import { components } from './load-addons.ts'

/** Gives a plugin's component an element of its own. Its faults stay inside this box. */
export function PluginComponent({ name }: { name: string }) {
  const { found, isLoading } = components.use()
  const mount = found.get(name)
  const holder = useRef<HTMLDivElement>(null)
  const [failure, setFailure] = useState<string>()
  useEffect(() => {
    if (!mount || !holder.current) return
    const element = holder.current.appendChild(document.createElement('div'))
    let unmount: unknown
    try {
      setFailure(undefined)
      unmount = mount(element)
      if (unmount instanceof Promise) {
        unmount.catch((error: unknown) => element.isConnected && setFailure(String(error)))
      }
    } catch (error) {
      setFailure(String(error))
    }
    return () => {
      element.remove()
      if (typeof unmount === 'function') queueMicrotask(unmount as () => void)
    }
  }, [mount])

  const message =
    !isLoading && !mount ? `No client addon has a component named "${name}".` : failure
  return (
    <>
      {isLoading && !mount && <Loading what="Loading the plugin" />}
      {message && <ProblemBox problem={{ code: 'PLUGIN_FAILED', message }} />}
      <div ref={holder} />
    </>
  )
}
