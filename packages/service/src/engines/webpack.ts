import { createRequire } from 'node:module'
import { findPackageDir, messageOf, missingPackagesError, ToolError } from '@tool/shared-utils'
import { builtFile } from '../core/own-files.ts'
import type { DevServerClass, EngineModule } from '../core/types/engine.ts'
import type { ServicePlugin } from '../core/types/plugin-api.ts'

const require = createRequire(import.meta.url)
const load = (): EngineModule => require('webpack') as EngineModule

export const webpackPlugin: ServicePlugin = ({ registerEngine, context: { root } }) => {
  registerEngine({
    name: 'webpack',
    load,
    createCompiler(configs) {
      try {
        return load()(configs)
      } catch (cause) {
        if (!(cause instanceof Error) || cause.name !== 'ValidationError') throw cause
        const reasons = messageOf(cause).replace(/^.*\n/, '')
        throw new ToolError(`webpack refuses the config:\n${reasons}`, {
          code: 'BAD_ENGINE_CONFIG',
          hint: 'Run "tool-service inspect" to see the whole config.',
          cause,
        })
      }
    },
    async loadDevServer() {
      const name = 'webpack-dev-server'
      const dir = findPackageDir(name, root) ?? findPackageDir(name, builtFile(''))
      if (dir) return require(dir) as DevServerClass
      throw await missingPackagesError(root, [`${name}@5`], 'Serving with webpack')
    },
  })
}
