import type { HookName, Hooks } from '../types/hooks.ts'
import { callAs } from './blame.ts'
import type { Registry } from './registry.ts'

export const HOOK_NAMES: string[] = Object.keys({
  beforeConfig: true,
  afterConfig: true,
  beforeCompile: true,
  beforeEmit: true,
  afterCompile: true,
  afterBuild: true,
  beforeDevServer: true,
  afterDevServer: true,
  closeDevServer: true,
  eject: true,
  error: true,
} satisfies Record<HookName, true>)

export async function callHook<Name extends HookName>(
  registry: Registry,
  name: Name,
  details: Hooks[Name],
): Promise<void> {
  for (const entry of registry.listeners) {
    if (entry.name === name) await callAs(entry.owner, () => entry.listener(details as never))
  }
}
