import { expect } from 'vitest'
import { findBrowser } from '../../harness/find-browser.js'
import { AWKWARD_PATH } from '../../harness/linked-project.ts'
import { useManager } from '../../harness/managers.js'
import { createSandbox } from '../../harness/sandbox.js'
import { expectBuildToRender } from '../../harness/starter-app.js'
import { toPreset } from './factors.ts'

/** Creates and installs the project of a row, under an awkward path. */
export async function installProject(row, { onTestFinished }) {
  const sandbox = createSandbox()
  onTestFinished(sandbox.remove)
  const root = sandbox.at(AWKWARD_PATH, 'app')
  const manager = useManager(sandbox, row.manager)
  const env = { ...manager.env, CHROME_PATH: findBrowser() }

  async function tool(args, cwd = root) {
    const { exitCode, stderr, all } = await sandbox.tool(args, { cwd, env })
    expect(exitCode, all).toBe(0)
    // Only eject has something to warn of: what it cannot carry over.
    if (args[0] !== 'eject') expect(stderr).toBe('')
  }
  const preset = JSON.stringify(toPreset(row))
  await tool(['create', root, '-i', preset, '-m', manager.command], sandbox.dir)
  expect(sandbox.exists(`${root}/.git/hooks/pre-commit`)).toBe(Boolean(row.eslint))

  return {
    sandbox,
    root,
    tool,
    /** The files that differ from the first commit. */
    async listChanges() {
      const { stdout } = await sandbox.run('git', ['status', '--porcelain'], { cwd: root })
      return stdout.match(/(?<=^...).+/gm) ?? []
    },
    /** Each script must pass without a warning, and the build must render. */
    async expectToPass(scripts) {
      for (const script of scripts.filter(Boolean)) {
        const options = { cwd: root, env, reject: false }
        const { exitCode, all } = await sandbox.run(manager.command, ['run', script], options)
        expect(exitCode, `${script}\n${all}`).toBe(0)
        expect(all, script).not.toMatch(/warn|deprecat/i)
      }
      await expectBuildToRender(root)
    },
  }
}
