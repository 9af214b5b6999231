import fs from 'node:fs'
import path from 'node:path'
import type { PluginAPI } from '@tool/service'
import { assertUtf8, findPackageDir, ToolError } from '@tool/shared-utils'
import { readBuild } from '../vite/read-build.ts'
import { configSource, findOwnConfig, HELPER, readHelper } from './config-source.ts'
import { assertInstalled } from './packages.ts'
import { readFlags } from './read-flags.ts'
import { runNode } from './run-node.ts'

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
