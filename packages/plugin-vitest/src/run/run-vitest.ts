import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import type { PluginAPI } from '@tool/service'
import { findPackageDir, ToolError } from '@tool/shared-utils'
import { readBuild } from '../vite/read-build.ts'
import { readFlags } from './read-flags.ts'
import { assertInstalled, findOwnConfig, HELPER, readHelper, writeConfig } from './write-config.ts'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/** A style loader may be given its compiler as a module, which is no data. */
const withoutCompilers = (key: string, value: unknown): unknown =>
  key === 'implementation' ? undefined : value

async function runNode(args: string[], cwd: string): Promise<number> {
  const child = spawn(process.execPath, args, { cwd, stdio: 'inherit' })
  const forward = (name: NodeJS.Signals): boolean => child.kill(name)
  for (const name of SIGNALS) process.on(name, forward)
  try {
    const [code, signal] = (await once(child, 'exit')) as [number | null, NodeJS.Signals]
    return code ?? 128 + os.constants.signals[signal]
  } finally {
    for (const name of SIGNALS) process.off(name, forward)
  }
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
  await assertInstalled(api)
  const build = readBuild(api.resolveWebpackConfig())

  // Inside the project, so that the config's imports find the project's packages.
  const cache = api.resolve('node_modules/.cache')
  fs.mkdirSync(cache, { recursive: true })
  const dir = fs.mkdtempSync(path.join(cache, 'tool-vitest-'))
  try {
    const file = path.join(dir, 'vitest.config.mjs')
    const source = writeConfig(api, {
      helperImport: `import { likeTheBuild } from './${HELPER}'`,
      own: config && api.resolve(config).replaceAll(path.sep, '/'),
      body: [`const build = ${JSON.stringify(build, withoutCompilers)}`],
    })
    fs.writeFileSync(path.join(dir, HELPER), readHelper())
    fs.writeFileSync(file, source)
    const bin = path.join(findPackageDir('vitest', root) ?? '', 'vitest.mjs')
    return await runNode([bin, ...passed, '--config', file, '--mode', mode], root)
  } finally {
    fs.rmSync(dir, { recursive: true, force: true })
  }
}
