import fs from 'node:fs'
import { ToolError } from '@tool/shared-utils'
import { findEntry, toRequest } from '../app/find-entry.ts'
import type { ExternalsOptions } from '../bundler-plugins/externals-plugin.ts'
import { toGlobalName } from '../bundler-plugins/to-global-name.ts'
import { badValueError, checkValue, type Place } from '../config/check-value.ts'
import { LIBRARY_FORMATS } from '../config/config-schema.ts'
import type { LibraryFormat } from '../types/options.ts'
import type { PluginAPI } from '../types/plugin-api.ts'

/** The `lib` key and the flags, with the defaults filled in. */
export interface Library {
  entry: string[]
  fileName: string
  globalName: string
  formats: LibraryFormat[]
  externals: ExternalsOptions
}

const placeOf = (key: string, isFlag: boolean): Place =>
  isFlag ? { key: `--${key}` } : { key: `lib.${key}`, file: 'the config' }

function readEntry(api: PluginAPI): string[] {
  const { lib, entry } = api.projectOptions
  const [word] = api.context.command === 'build' ? api.context.args._ : []
  const found =
    word ?? lib?.entry ?? findEntry(api, ['lib']) ?? entry ?? findEntry(api, ['index', 'main'])
  if (found !== undefined && (word === undefined || fs.existsSync(api.resolve(word)))) {
    return [found].flat().map((item) => toRequest(api, item))
  }
  throw new ToolError(word ? `The entry ${word} does not exist.` : 'The library has no entry.', {
    code: 'NO_ENTRY',
    hint: 'Add src/lib.js or src/index.js, set "lib.entry", or run: build --target lib <file>',
  })
}

function readFormats({ context: { args }, projectOptions: { lib } }: PluginAPI): LibraryFormat[] {
  const flag = typeof args.formats === 'string' ? args.formats.split(',') : undefined
  const formats = flag?.map((name) => name.trim()) ?? lib?.formats ?? LIBRARY_FORMATS
  const place = placeOf('formats', flag !== undefined)
  if (formats.length === 0) throw badValueError(place, 'names no format.')
  for (const format of formats) checkValue(format, { oneOf: LIBRARY_FORMATS }, place)
  return [...new Set(formats)] as LibraryFormat[]
}

export function readLibrary(api: PluginAPI): Library {
  const { args, pkg } = api.context
  const { lib = {} } = api.projectOptions
  const flag = typeof args.name === 'string' ? args.name : undefined
  const name = flag ?? lib.name
  const fileName = (name ?? pkg.name ?? 'library').replace(/^@[^/]+\//, '')
  if (!/^[\w$][\w$.-]*$/.test(fileName)) {
    throw badValueError(
      placeOf('name', flag !== undefined),
      `cannot be "${fileName}", because it names the files.`,
      'Use letters, digits, "-", "_" and ".".',
    )
  }
  const isIdentifier = name !== undefined && /^[a-z_$][\w$]*$/i.test(name)
  return {
    entry: readEntry(api),
    fileName,
    globalName: lib.globalName ?? (isIdentifier ? name : toGlobalName(fileName)),
    formats: readFormats(api),
    externals: {
      packages: [...Object.keys(pkg.peerDependencies ?? {}), ...(lib.externals ?? [])],
      globals: { ...lib.globals },
    },
  }
}
