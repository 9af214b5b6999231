import fs from 'node:fs'
import { afterAll, expect, test } from 'vitest'
import { createService } from '../../dist/index.js'
import { linkedProject, removeProjects } from '../../../e2e/harness/linked-project.ts'

afterAll(removeProjects)

test('builds from code with a given config, in a folder without node_modules', async () => {
  const project = linkedProject({
    files: {
      '.env.staging': 'TOOL_APP_STAGE=on stage',
      'src/main.js': 'console.log(process.env.TOOL_APP_STAGE)',
      'tool.config.js': 'throw new Error("not read")',
    },
  })
  fs.rmSync(project.resolve('node_modules'), { recursive: true })
  const lines = []
  const note = (line) => lines.push(line)
  const logger = { log: note, info: note, success: note, warn: note, error: note }
  const plugin = (api) => api.modifyUserConfig('outputDir', api.options.folder)
  const config = { plugins: [[plugin, { folder: 'out' }]] }
  const service = await createService({ cwd: project.root, mode: 'staging', config, logger })
  try {
    expect(service.api.resolveWebpackConfig().output.path).toBe(project.resolve('out'))
    expect(await service.run()).toBe(0)
    expect(project.read(`out/js/${project.list('out/js')[0]}`)).toContain('on stage')
    expect(lines).toContain('Building for staging with webpack')

    project.write({ 'src/main.js': '(' })
    await expect(service.run()).rejects.toMatchObject({ code: 'BUILD_FAILED' })
  } finally {
    service.close()
  }
  expect(process.env.TOOL_APP_STAGE).toBeUndefined()
  expect(process.env.NODE_ENV).toBe('test')
})
