import fs from 'node:fs/promises'
import path from 'node:path'
import { isForNode } from '../../core/chain/tasks.ts'
import type { ServicePlugin } from '../../core/types/plugin-api.ts'

/**
 * Under `serve`, a task that targets Node is written to disk, where it can be run, and is not
 * served.
 */
export const nodeTasksPlugin: ServicePlugin = (api) => {
  if (api.context.command !== 'serve') return
  api.onHook('afterConfig', async ({ tasks }) => {
    for (const { config } of tasks.filter((task) => isForNode(task.config))) {
      const { guardOutput } = await import('../../core/output/guard-output.ts')
      guardOutput(api.resolve(config.output?.path ?? 'dist'), api.context.root)
      Object.assign(config, { devServer: false, output: { ...config.output, clean: false } })
    }
  })
  api.onHook('beforeCompile', ({ compiler }) => {
    for (const { hooks } of compiler.compilers.filter(({ options }) => isForNode(options))) {
      // Rspack's dev server keeps even these in memory.
      hooks.assetEmitted.tapPromise('tool:node-tasks', async (_, { targetPath, content }) => {
        await fs.mkdir(path.dirname(targetPath), { recursive: true })
        await fs.writeFile(targetPath, content)
      })
    }
  })
}
