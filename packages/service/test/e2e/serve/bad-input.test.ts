import fs from 'node:fs'
import path from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { execa } from '../../../../e2e/harness/libraries.js'
import { linkedProject, removeProjects } from '../../../../e2e/harness/linked-project.ts'
import { runInProcess } from '../in-process.ts'
import { APP } from '../../../../e2e/harness/dev-server.ts'

afterAll(removeProjects)

test.each([
  [['--port', 'http'], {}, 2, '--port must be a number from 0 to 65535'],
  [['--port', '70000'], {}, 2, '--port must be a number from 0 to 65535'],
  [['3000'], {}, 2, 'serve takes only options'],
  [['--host', '192.0.2.1'], {}, 1, '"192.0.2.1" is not an address of this machine'],
  [[], { prot: 3000 }, 1, 'Did you mean "port"?'],
  [[], { open: 1 }, 1, 'devServer.open must be of type boolean or string'],
  [[], { allowedHosts: ['http://app.test'] }, 1, 'devServer.allowedHosts must be names'],
  [[], { proxy: { '/api': 'localhost:4000' } }, 1, 'a target such as "http://localhost:3000"'],
  [[], { https: { key: 'a.pem', cert: 'b.pem' } }, 1, 'a.pem, which does not exist'],
  [[], { https: { key: 'package.json', cert: 'package.json' } }, 1, 'cannot be used'],
  [['--port', '0'], { client: { overlay: true, typo: 1 } }, 1, "unknown property 'typo'"],
])('serve %j with %j is refused', async (args, devServer, exitCode, message) => {
  const project = linkedProject({ files: { ...APP, 'tool.config.json': { devServer } } })
  const result = await runInProcess(project, ['serve', ...args])
  expect(result.stderr).toContain(message)
  expect(result.exitCode).toBe(exitCode)
})

test('without webpack-dev-server, the install command is given', async () => {
  const project = linkedProject({ files: { ...APP, 'pnpm-lock.yaml': '' } })
  // A copy of the service as it is installed: with its dependencies, and no optional peer.
  const service = project.resolve('node_modules/@tool/service')
  const source = fs.realpathSync(service)
  fs.unlinkSync(service)
  for (const name of ['bin', 'dist', 'package.json']) {
    fs.cpSync(path.join(source, name), path.join(service, name), { recursive: true })
  }
  const { dependencies } = JSON.parse(project.read('node_modules/@tool/service/package.json'))
  for (const name of Object.keys(dependencies)) {
    const link = path.join(service, 'node_modules', name)
    fs.mkdirSync(path.dirname(link), { recursive: true })
    fs.symlinkSync(fs.realpathSync(path.join(source, 'node_modules', name)), link, 'junction')
  }
  const bin = path.join(service, 'bin/tool-service.cjs')
  const result = await execa(process.execPath, [bin, 'serve'], { cwd: project.root, reject: false })
  expect(result.stderr).toContain('Run: pnpm add -D webpack-dev-server@5')
  expect(result.exitCode).toBe(1)
})
