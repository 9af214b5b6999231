import { expect } from 'vitest'
import { findBrowser } from '../../harness/find-browser.js'
import { useManager } from '../../harness/managers.js'
import { createSandbox } from '../../harness/sandbox.js'
import { expectBuildToRender } from '../../harness/starter-app.js'
import { toPreset } from './factors.ts'

/** Creates a project, which must pass each of its own scripts without a warning, and render. */
export async function checkProject(row, { onTestFinished }, { eject = false } = {}) {
  const sandbox = createSandbox()
  onTestFinished(sandbox.remove)
  const cwd = sandbox.at('app')
  const manager = useManager(sandbox, row.manager)
  const env = { ...manager.env, CHROME_PATH: findBrowser() }
  const preset = JSON.stringify(toPreset(row))
  const created = await sandbox.tool(['create', 'app', '-i', preset, '-m', manager.command], {
    env,
  })
  expect([created.exitCode, created.stderr], created.all).toEqual([0, ''])

  const scripts = [
    row.eslint && 'lint',
    row.typescript && 'typecheck',
    row.vitest && 'test:unit',
    'build',
    row.playwright && 'test:e2e',
  ]
  async function check() {
    for (const script of scripts.filter(Boolean)) {
      const { exitCode, all } = await sandbox.run(manager.command, ['run', script], {
        cwd,
        env,
        reject: false,
      })
      expect(exitCode, `${script}\n${all}`).toBe(0)
      expect(all, script).not.toMatch(/warn|deprecat/i)
    }
    await expectBuildToRender(cwd)
  }
  await check()
  expect((await sandbox.run('git', ['status', '--porcelain'], { cwd })).stdout).toBe('')
  expect(sandbox.exists('app/.git/hooks/pre-commit')).toBe(Boolean(row.eslint))
  if (!eject) return
  await sandbox.tool(['eject'], { cwd, env, reject: true })
  await check()
}
