import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import type { PluginAPI } from '@tool/service'
import { assertUtf8, findPackageDir, ToolError } from '@tool/shared-utils'
import { readBuild } from '../vite/read-build.ts'
import {
  assertInstalled,
  configSource,
  findOwnConfig,
  HELPER,
  readHelper,
} from './config-source.ts'

const TAKEN = /^(?:--(?:mode|engine|task|config|skip-plugins)|-c)(=|$)/

/** The words of a command line that are for Vitest, and the config that `-c` names. */
function readFlags(words: readonly string[]): { passed: string[]; config?: string } {
  const passed: string[] = []
  const rest = [...words]
  let config: string | undefined
  for (let word = rest.shift(); word !== undefined && word !== '--'; word = rest.shift()) {
    const match = TAKEN.exec(word)
    if (!match) {
      passed.push(word)
      continue
    }
    const value = match[1] ? word.slice(match[0].length) : rest.shift()
    if (!value) throw new ToolError(`${word} needs a value.`, { code: 'BAD_FLAG', usage: true })
    if (word.startsWith('-c')) config = value
  }
  return { passed: [...passed, ...rest], config }
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/** Runs a script in this terminal, and gives its exit code. */
async function runNode(args: string[], cwd: string): Promise<number> {
  const child = spawn(process.execPath, args, { cwd, stdio: 'inherit' })
  // On Windows the console has told the child already, and a signal would end it on the spot.
  const forward = (name: NodeJS.Signals): boolean =>
    process.platform !== 'win32' && child.kill(name)
  for (const name of SIGNALS) process.on(name, forward)
  try {
    const [code, signal] = (await once(child, 'exit')) as [number | null, NodeJS.Signals]
    return code ?? 128 + os.constants.signals[signal]
  } finally {
    for (const name of SIGNALS) process.off(name, forward)
  }
}

/** A style loader may be given its compiler as a module, which is no data. */
const withoutCompilers = (key: string, value: unknown): unknown =>
  key === 'implementation' ? undefined : value

function assertPlainRoot(root: string): void {
  const [character] = /[%#?]/.exec(root) ?? []
  if (!character) return
  throw new ToolError(
    `Vitest cannot run in ${root}, because it reads "${character}" as part of a URL.`,
    {
      code: 'BAD_PATH',
      hint: `Move the project to a path without "${character}".`,
    },
  )
}

/** Runs the project's own Vitest with the build's settings, and gives its exit code. */
export async function runVitest(api: PluginAPI, rawArgs: string[]): Promise<number> {
  const { root, mode } = api.context
  const { passed, config = findOwnConfig(api) } = readFlags(rawArgs)
  if (config && !fs.existsSync(api.resolve(config))) {
    throw new ToolError(`The Vitest config ${config} does not exist.`, {
      code: 'BAD_FLAG',
      hint: 'Give -c a path from the folder of package.json.',
      usage: true,
    })
  }
  if (config) assertUtf8(api.resolve(config))
  assertPlainRoot(root)
  await assertInstalled(api)
  const build = readBuild(api.resolveWebpackConfig())

  // Inside the project, so that the config's imports find the project's packages.
  const cache = api.resolve('node_modules/.cache')
  fs.mkdirSync(cache, { recursive: true })
  const dir = fs.mkdtempSync(path.join(cache, 'tool-vitest-'))
  try {
    const file = path.join(dir, 'vitest.config.mjs')
    const source = configSource(api, {
      helperImport: `import { likeTheBuild } from './${HELPER}'`,
      own: config && api.resolve(config).replaceAll(path.sep, '/'),
      body: [`const build = ${JSON.stringify(build, withoutCompilers)}`],
    })
    fs.writeFileSync(path.join(dir, HELPER), readHelper())
    fs.writeFileSync(file, source)
    const bin = path.join(findPackageDir('vitest', root) ?? '', 'vitest.mjs')
    return await runNode([bin, ...passed, '--config', file, '--mode', mode], root)
  } finally {
    fs.rmSync(dir, { recursive: true, force: true, maxRetries: 3 })
  }
}
