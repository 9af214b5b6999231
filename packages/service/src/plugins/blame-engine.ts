import { checkConfig } from '../engines/check-config.ts'
import { explainCrash } from '../engines/explain-crash.ts'
import type { Engine } from '../types/engine.ts'
import { blame, callAs } from './blame.ts'
import type { Owner } from './registry.ts'

/** An engine whose failures name its plugin. Those of `createCompiler` are the config's fault. */
export function blameEngine(owner: Owner, engine: Engine): Engine {
  return {
    name: engine.name,
    load() {
      try {
        return engine.load()
      } catch (error) {
        throw blame(owner, error)
      }
    },
    createCompiler(configs) {
      configs.forEach(checkConfig)
      try {
        return engine.createCompiler(configs)
      } catch (error) {
        throw explainCrash(error, engine.name)
      }
    },
    loadDevServer: () => callAs(owner, () => engine.loadDevServer()),
  }
}
