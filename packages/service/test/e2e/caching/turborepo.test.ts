import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { execa } from '../../../../e2e/harness/libraries.js'
import { linkedProject, removeProjects } from '../../../../e2e/harness/linked-project.ts'
import { digests, type Project } from './cached-app.ts'

afterAll(removeProjects)

const FIXTURE = path.resolve(import.meta.dirname, '../../../../../fixtures/workspace')
const E2E = new URL('../../../../e2e/package.json', import.meta.url)
const TURBO = createRequire(E2E).resolve('turbo/bin/turbo')

/** The fixture, with the links that an install would make. */
async function checkOut(folder: string): Promise<Project> {
  const libraries = ['react', 'react-dom']
  const project = linkedProject({ folder, engine: 'rspack', plugins: ['react'], libraries })
  fs.cpSync(FIXTURE, project.root, { recursive: true })
  for (const [link, target] of [
    ['@acme/ui', 'packages/ui'],
    ['.bin/tool-service', 'node_modules/@tool/service/bin/tool-service.cjs'],
  ] as const) {
    const file = project.resolve(`node_modules/${link}`)
    fs.mkdirSync(path.dirname(file), { recursive: true })
    fs.symlinkSync(project.resolve(target), file)
  }
  await execa('git', ['init', '-q'], { cwd: project.root })
  return project
}

test('Turborepo restores a build in another checkout, until a variable changes', async () => {
  const first = await checkOut('first')
  const second = await checkOut('other place/second')
  const shared = first.resolve('../shared-cache')
  async function turbo({ root }: Project, args: string[] = [], env = {}) {
    const { stdout } = await execa(
      process.execPath,
      [TURBO, 'run', 'build', '--cache=local:rw', `--cache-dir=${shared}`, ...args],
      {
        cwd: root,
        env: {
          TURBO_TELEMETRY_DISABLED: '1',
          TURBO_NO_UPDATE_NOTIFIER: '1',
          NO_COLOR: '1',
          FORCE_COLOR: undefined,
          ...env,
        },
      },
    )
    return [...stdout.matchAll(/cache (hit|miss)/g)].map(([, outcome]) => outcome)
  }
  const output = (project: Project, dir: string) =>
    project
      .list(dir)
      .map((file) => project.read(`${dir}/${file}`))
      .join()

  expect(await turbo(first)).toEqual(['miss', 'miss'])
  expect(await turbo(second)).toEqual(['hit', 'hit'])
  for (const dir of ['apps/shop/dist', 'apps/admin/dist']) {
    expect(output(second, dir)).toMatch(/\.acme-badge\{.*className:"acme-badge"/s)
    expect(digests(second, dir)).toEqual(digests(first, dir))
  }

  const shop = ['--filter=shop']
  expect(await turbo(second, shop, { TOOL_APP_LABEL: 'from-shell' })).toEqual(['miss'])
  expect(output(second, 'apps/shop/dist')).toContain('from-shell')
  second.write({ 'apps/shop/.env.local': 'TOOL_APP_LABEL=from-file' })
  expect(await turbo(second, shop)).toEqual(['miss'])
  expect(output(second, 'apps/shop/dist')).toContain('from-file')
  second.editFile('packages/ui/src/badge.css', 'gold', 'tan')
  expect(await turbo(second, shop)).toEqual(['miss'])
  expect(output(second, 'apps/shop/dist')).toContain('background:tan')
})
