import fs from 'node:fs'
import { afterEach, beforeEach, expect, onTestFinished, test } from 'vitest'
import { useManager } from '../../../e2e/harness/managers.js'
import { startEmptyRegistry } from '../../../e2e/harness/registry.js'
import { createSandbox } from '../../../e2e/harness/sandbox.js'
import { KEY, openTerminal } from '../../../e2e/harness/terminal.js'

const { enter, space, up, down, ctrlC } = KEY
let sandbox
beforeEach(() => void (sandbox = createSandbox()))
afterEach(() => sandbox.remove())

test('features are chosen by hand, saved, and offered the next time', async () => {
  sandbox.write('toolrc', '{ "theme": "dark" }')
  const { env } = useManager(sandbox, 'pnpm')
  const first = openTerminal(sandbox, ['create', 'one', '--no-install'], { env })
  await first.answer('Pick a preset', up, enter)
  await first.answer('Choose the features', down, space, enter)
  // From React: untick Vue, tick Router, untick ESLint, tick CSS tools.
  await first.answer(
    'either vue or react',
    up,
    space,
    down,
    down,
    down,
    space,
    down,
    space,
    down,
    down,
    down,
    space,
    enter,
  )
  await first.answer('Use history mode?', 'n', enter)
  await first.answer('Which CSS tool?', down, enter)
  await first.answer('Where should config go?', down, enter)
  await first.answer('Save these choices', 'y', enter)
  await first.answer('Name of the preset', 'team', enter)
  await first.answer('Pick a package manager', down, enter)
  await first.answer('pnpm run serve')
  expect(await first.exitCode).toBe(0)

  const plugins = {
    '@tool/plugin-react': {},
    '@tool/plugin-typescript': {},
    '@tool/plugin-router': { history: false },
    '@tool/plugin-css': { preprocessor: 'less' },
    '@tool/plugin-rspack': {},
  }
  expect(sandbox.readJson('toolrc')).toEqual({
    theme: 'dark',
    version: 1,
    presets: { team: { useConfigFiles: false, plugins } },
  })
  const { devDependencies } = sandbox.readJson('one/package.json')
  expect(Object.keys(devDependencies)).toEqual(expect.arrayContaining(Object.keys(plugins)))

  const second = openTerminal(sandbox, ['create', 'two', '--no-install', '-m', 'pnpm'], { env })
  await second.answer('team (react, typescript, router, rspack, css)', down, down, enter)
  expect(await second.exitCode).toBe(0)
  expect(sandbox.readJson('two/package.json').devDependencies).toEqual(devDependencies)
})

test('Ctrl-C at a question cancels cleanly', async () => {
  const terminal = openTerminal(sandbox, ['create', 'app'])
  await terminal.answer('Pick a preset', ctrlC)
  await terminal.answer('Cancelled.')
  expect(await terminal.exitCode).toBe(1)
  expect(terminal.output()).not.toContain('ExitPromptError')
  expect(sandbox.exists('app')).toBe(false)
})

test('the install shows progress, and Ctrl-C takes the project back', async () => {
  const registry = await startEmptyRegistry({ hang: true })
  onTestFinished(registry.close)
  const terminal = openTerminal(sandbox, ['create', 'app', '-d', '-r', registry.url])
  await terminal.answer('Installing dependencies with npm 1s', ctrlC)
  await terminal.answer('Cancelled.')
  expect(await terminal.exitCode).toBe(1)
  expect(sandbox.exists('app')).toBe(false)
})

test('beside a package.json, accepting every default changes nothing', async () => {
  sandbox.write('app/package.json', '{}')
  const terminal = openTerminal(sandbox, ['create', '.', '-m', 'npm'], { cwd: sandbox.at('app') })
  await terminal.answer('Pick a preset', enter)
  await terminal.answer('Cancel', enter)
  expect(await terminal.exitCode).toBe(1)
  expect(terminal.output()).toContain('package.json')
  expect(fs.readdirSync(sandbox.at('app'))).toEqual(['package.json'])
  expect(sandbox.read('app/package.json')).toBe('{}')
})

test.each(['--yes', '--json'])('%s asks nothing, even on a terminal', async (flag) => {
  const terminal = openTerminal(sandbox, ['create', 'app', '--no-install', flag])
  expect(await terminal.exitCode).toBe(0)
  expect(sandbox.exists('app/src/App.vue')).toBe(true)
})
