import { afterAll, expect, test } from 'vitest'
import { useManager } from '../../../e2e/harness/managers.js'
import { createSandbox } from '../../../e2e/harness/sandbox.js'

const sandbox = createSandbox()
afterAll(sandbox.remove)

test.each([
  ['npm', 'package-lock.json'],
  ['pnpm', 'pnpm-lock.yaml'],
  ['Yarn 1', 'yarn.lock'],
  ['Yarn 4', 'yarn.lock'],
  ['Bun', 'bun.lock'],
])('%s creates a project that builds, even on a production CI', async (name, lock) => {
  const { command, env } = useManager(sandbox, name)
  const cwd = sandbox.at(name.toLowerCase().replace(' ', ''))
  const hostile = { NODE_ENV: 'production', CI: 'true', npm_config_omit: 'dev' }
  await sandbox.tool(['create', cwd, '--features', 'vue', '-m', command], {
    env: { ...env, ...hostile },
    reject: true,
  })
  await sandbox.run(command, ['run', 'build'], { cwd, env })
  expect(sandbox.exists(`${cwd}/dist/index.html`)).toBe(true)
  expect((await sandbox.run('git', ['ls-files'], { cwd })).stdout.split('\n')).toContain(lock)
  expect((await sandbox.run('git', ['status', '--porcelain'], { cwd })).stdout).toBe('')
})
