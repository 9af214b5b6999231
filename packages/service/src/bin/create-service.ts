import type { Service, ServiceOptions } from '../core/types/service.ts'

/** Loads a project as `tool-service` does, for use from code. */
export async function createService(options: ServiceOptions = {}): Promise<Service> {
  // Every config file imports this package for `defineConfig`, so the rest is loaded on demand.
  const { openService } = await import('./open-service.ts')
  return openService(options)
}
