import fs from 'node:fs'
import { importFile, loadFailure, ownModule, type Callback, type Settings } from '@tool/compat'
import { escapeRegExp } from '@tool/internal/text'
import type { PluginAPI } from '@tool/service'
import { findPackageDir, isRecord, missingPackagesError, ToolError } from '@tool/shared-utils'
import { applyHook, callPlugin, type Host } from '../host/host.ts'
import { toRawConfig } from '../tasks/set-up-tasks.ts'

interface Jest {
  runCLI(argv: Settings, projects: string[]): Promise<{ results: { success: boolean } }>
}

const CONFIGS = ['js', 'cjs', 'mjs', 'ts', 'json'].map((extension) => `jest.config.${extension}`)

function mapAliases({ tasks }: Host): Settings {
  const mapper: Settings = {}
  const aliases = tasks.flatMap((task) => Object.entries(toRawConfig(task).resolve?.alias ?? {}))
  for (const [alias, target] of aliases) {
    if (typeof target !== 'string') continue
    const name = escapeRegExp(alias.replace(/\$$/, ''))
    const isFolder = fs.statSync(target, { throwIfNoEntry: false })?.isDirectory()
    if (isFolder && !alias.endsWith('$')) mapper[`^${name}/(.*)$`] = `${target}/$1`
    mapper[`^${name}$`] = target
  }
  return mapper
}

async function readJestConfig(api: PluginAPI, given: unknown): Promise<Settings> {
  const names = given === undefined ? CONFIGS : [String(given)]
  const file = names.map((name) => api.resolve(name)).find(fs.existsSync)
  if (file === undefined && given !== undefined) {
    throw new ToolError(`The Jest config ${String(given)} does not exist.`, {
      code: 'CONFIG_NOT_FOUND',
      hint: 'Correct the path after --jest-config.',
      usage: true,
    })
  }
  if (file === undefined) return {}
  try {
    const exported = await importFile(file, { files: api.context.configFiles })
    return (typeof exported === 'function' ? await (exported as Callback)() : exported) as Settings
  } catch (cause) {
    throw loadFailure(file, cause)
  }
}

function checkFlags({ context, registrations }: Host): void {
  const isKnown = (name: string): boolean =>
    ['jestArgv', 'mode'].includes(name) ||
    !!registrations.cliOption[name]?.commands?.includes('test')
  const unknown = Object.keys(context.commandArgs).find((name) => !isKnown(name))
  if (unknown === undefined) return
  throw new ToolError(`"test" has no option --${unknown}.`, {
    code: 'BAD_FLAG',
    hint: `Flags for Jest start with --jest-, as in --jest-${unknown}.`,
    usage: true,
  })
}

export async function runJest(api: PluginAPI, host: Host): Promise<void> {
  const { rootDir, commandArgs: args } = host.context
  checkFlags(host)
  const { config: file, regexForTestFiles, ...flags } = args.jestArgv as Settings
  await applyHook(host, 'before.test.load', { args })
  const own = await readJestConfig(api, file)
  let config: Settings = {
    rootDir,
    ...own,
    moduleNameMapper: { ...(own.moduleNameMapper as Settings), ...mapAliases(host) },
    ...(regexForTestFiles !== undefined && { testMatch: regexForTestFiles }),
  }
  for (const { owner, run } of host.jestChanges) {
    const result = await callPlugin(owner, () => run(config))
    if (isRecord(result)) config = result
  }
  await applyHook(host, 'before.test.run', { args, config: Object.freeze(config) })

  const folder = findPackageDir('jest', rootDir)
  if (!folder) throw await missingPackagesError(rootDir, ['jest'], 'Running tests')
  const jest = ownModule<Jest>(folder)
  const result = await jest.runCLI({ ...flags, config: JSON.stringify(config) }, [rootDir])
  if (!result.results.success) throw new ToolError('Tests failed.', { code: 'TESTS_FAILED' })
  await applyHook(host, 'after.test', { result })
}
