import type { RawConfig } from './dist/index.js'

/** The resolved config, or a list of them for several tasks, as the engines' CLIs call it. */
export default function loadConfigs(
  env?: Record<string, unknown>,
  argv?: { mode?: string },
): Promise<RawConfig | RawConfig[]>
