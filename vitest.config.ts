import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'
import projects from './vitest.workspace.ts'

export default defineConfig({
  test: { projects, maxWorkers: Math.min(availableParallelism(), 6) },
})
