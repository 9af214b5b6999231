import { execa } from 'execa'
import { afterAll, expect, test } from 'vitest'
import { ENGINES, linkedProject, removeProjects } from '../../harness/linked-project.ts'

afterAll(removeProjects)

test.for(ENGINES)('%s follows require under another name', async (engine) => {
  const files = {
    'src/main.js': 'import load from "./dates.cjs"\nconsole.log(load("de"))',
    'src/dates.cjs': `module.exports = function (name) {
      var aliased = require
      try { return aliased('./locale/' + name + '.cjs') } catch (error) { return 'Monday' }
    }`,
    'src/locale/de.cjs': 'module.exports = "Montag"',
  }
  const project = linkedProject({ engine, files, manifest: { type: 'commonjs' } })
  await project.build()
  const script = project.list().find((file) => file.endsWith('.js'))
  const { stdout } = await execa(process.execPath, [project.resolve(`dist/${script}`)])
  expect(stdout).toBe('Montag')
})
