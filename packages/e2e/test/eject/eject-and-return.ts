import fs from 'node:fs'
import { expect, onTestFinished } from 'vitest'
import { folderState } from '../../harness/folder-state.js'
import { createSandbox } from '../../harness/sandbox.js'
import { expectBuildToRender, expectHotUpdate } from '../../harness/starter-app.js'

const CONFIG = `import { defineConfig } from '@tool/service'

export default defineConfig({ alias: { '~parts': './src/components' }, devServer: { port: 0 } })
`

/** Creates and installs a project, ejects it, builds and serves it, and takes that back. */
export async function ejectAndReturn(engine: string, features: string) {
  const sandbox = createSandbox()
  onTestFinished(sandbox.remove)
  const cwd = sandbox.at('work (old)/my 项目 [1]/app')
  const run = (script, ...args) => sandbox.run('npm', ['run', script, '--', ...args], { cwd })
  const tool = (...args) => sandbox.tool(args, { cwd, reject: true })
  await sandbox.tool(['create', cwd, '--features', features, '-m', 'npm', '-n'], {
    reject: true,
  })
  sandbox.write(`${cwd}/tool.config.js`, CONFIG)
  sandbox.write(`${cwd}/.env.local`, 'TOOL_APP_WORD=private\n')
  sandbox.write(`${cwd}/.env.staging`, 'TOOL_APP_WORD=staged\n')
  const entry = `${cwd}/src/${fs.readdirSync(`${cwd}/src`).find((file) => file.startsWith('main.'))}`
  sandbox.write(
    entry,
    `${sandbox.read(entry)}document.title = import.meta.env.TOOL_APP_WORD ?? ''\n`,
  )
  await run('build')
  const before = folderState(cwd)
  const output = () =>
    Object.keys(folderState(`${cwd}/dist`)).map((file) => file.replace(/\d*\.\w{8}\./, '.'))
  const built = output()

  await tool('eject')
  const config = sandbox.read(`${cwd}/${engine}.config.js`)
  expect(config.split('\n').length).toBeLessThan(270)
  expect(config).not.toMatch(/private|node_modules\/|\/tmp\//)
  expect(sandbox.read(`${cwd}/package.json`)).not.toMatch(/@tool|tool-service/)
  expect(sandbox.exists(`${cwd}/node_modules/@tool/service`)).toBe(false)
  await run('lint', '--max-warnings=0')
  await run('build', '--env', 'mode=staging')
  expect(output()).toEqual(built)
  expect(JSON.stringify(folderState(`${cwd}/dist`))).toContain('staged')
  await expectBuildToRender(cwd)
  await expectHotUpdate(sandbox, cwd, engine)

  sandbox.write(`${cwd}/${engine}.config.js`, `${config}// tuned\n`)
  sandbox.write(`${cwd}/src/later.ts`, 'export {}\n')
  expect((await tool('eject', '--undo')).all).toContain('+// tuned')
  await run('build')
  const { [`${engine}.config.js`]: kept, 'src/later.ts': later, ...rest } = folderState(cwd)
  expect([kept.content, later.content]).toEqual([`${config}// tuned\n`, 'export {}\n'])
  expect(rest).toEqual(before)
}
