import fs from 'node:fs'
import path from 'node:path'
import {
  isRecord,
  readJsonObject,
  ToolError,
  toPluginModule,
  type Manifest,
} from '@tool/shared-utils'
import { callAs } from '../problems/blame.ts'
import type { ProjectOptions, UserConfig, UserConfigFunction } from '../types/options.ts'
import { importUserFile } from '../user-files/import-user-file.ts'
import { checkBuiltInKeys, defaultOptions } from './config-schema.ts'

const NAMES = ['ts', 'js', 'mjs', 'cjs', 'json'].map((extension) => `tool.config.${extension}`)
const NEAR_NAMES = ['mts', 'cts', 'jsonc', 'json5', 'yaml', 'yml'].map((x) => `tool.config.${x}`)
const IN_MANIFEST = 'the "tool" key of package.json'

interface ConfigRequest {
  root: string
  pkg: Manifest
  /** The file that `--config` names. */
  file: string | undefined
  /** A config from code, in place of any file. */
  given: UserConfig | undefined
  command: string
  mode: string
  files: Set<string>
  useCache: boolean
}

function findConfig({ root, pkg, file, files }: ConfigRequest): string | undefined {
  if (file !== undefined) {
    files.add(file)
    if (fs.existsSync(file)) return file
    throw new ToolError(`The config file ${file} does not exist.`, {
      code: 'CONFIG_NOT_FOUND',
      hint: 'Correct the path after --config.',
      usage: true,
    })
  }
  for (const name of NAMES) files.add(path.join(root, name))
  const found = NAMES.filter((name) => fs.existsSync(path.join(root, name)))
  const places = pkg.tool === undefined ? found : [...found, IN_MANIFEST]
  const near = places.length === 0 && NEAR_NAMES.find((x) => fs.existsSync(path.join(root, x)))
  if (near) {
    throw new ToolError(`${near} is not a name that the config can have.`, {
      code: 'BAD_CONFIG',
      file: near,
      hint: `Make it one of these: ${NAMES.join(', ')}.`,
    })
  }
  if (places.length < 2) return found[0] && path.join(root, found[0])
  throw new ToolError(`The project has more than one config: ${places.join(' and ')}.`, {
    code: 'AMBIGUOUS_CONFIG',
    hint: 'Keep one of them, or choose a file with --config.',
  })
}

async function readConfig(file: string, request: ConfigRequest): Promise<unknown> {
  const { command, mode } = request
  if (file.endsWith('.json')) return readJsonObject(file, { uniqueKeys: true })
  const { value } = toPluginModule(file, { default: (await importUserFile(file, request)).default })
  return callAs({ configFile: file }, () =>
    typeof value === 'function' ? (value as UserConfigFunction)({ command, mode }) : value,
  )
}

/**
 * The user's config, merged over the defaults. Keys that plugins may yet register are checked
 * later.
 */
export async function loadConfig(
  request: ConfigRequest,
): Promise<{ options: ProjectOptions; configFile: string }> {
  request.files.add(path.join(request.root, 'package.json'))
  const file = request.given ? undefined : findConfig(request)
  const inManifest = request.given || request.pkg.tool === undefined ? 'the config' : IN_MANIFEST
  const configFile = file ? path.relative(request.root, file) : inManifest
  const config = file ? await readConfig(file, request) : (request.given ?? request.pkg.tool ?? {})
  if (!isRecord(config)) {
    throw new ToolError(`${configFile} must ${file ? 'export' : 'be'} an object.`, {
      code: 'BAD_CONFIG',
      file: configFile,
      hint: `For example: ${file ? "export default { publicPath: '/' }" : '{ "publicPath": "/" }'}`,
    })
  }
  const given = Object.entries(config).filter(([, value]) => value !== undefined)
  const options = { ...defaultOptions(), ...Object.fromEntries(given) }
  checkBuiltInKeys(options, configFile)
  return { options, configFile }
}
