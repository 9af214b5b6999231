import type { UserConfig, UserConfigFunction } from '../types/options.ts'

/** Gives a config file its types. */
export function defineConfig(config: UserConfig): UserConfig
/** Gives a config function its types. */
export function defineConfig(config: UserConfigFunction): UserConfigFunction
export function defineConfig(config: unknown): unknown {
  return config
}
