import type { Settings } from '@tool/compat'
import { blamePlugin } from '@tool/shared-utils'
import type { Host } from './types.ts'

/** Runs a plugin's code, so that a failure names that plugin. */
export async function callPlugin<T>(owner: string, call: () => T): Promise<Awaited<T>> {
  try {
    return await call()
  } catch (error) {
    throw blamePlugin(owner, error)
  }
}

const rank = ({ enforce }: { enforce?: unknown }): number =>
  enforce === 'pre' ? -1 : enforce === 'post' ? 1 : 0

export async function applyHook(host: Host, hook: string, details: Settings): Promise<void> {
  const listeners = host.listeners.filter((listener) => listener.hook === hook)
  for (const { owner, run } of listeners.sort((a, b) => rank(a) - rank(b))) {
    await callPlugin(owner, () => run(details))
  }
}
