import { ToolError } from '@tool/shared-utils'
import type { ConfigTransform, Tree } from '../api/types.ts'
import { UnexpectedShape } from '../code/parse-script.ts'
import { MANIFEST } from '../package/key-order.ts'
import { readTreeManifest, writeJson } from '../package/manifest-file.ts'
import { configFormat } from './config-formats.ts'
import { holdsCode, toJsSource } from './js-value.ts'

interface ConfigMove {
  field: string
  transform: ConfigTransform | undefined
  /** Makes a file if there is none. A file that exists is always used. */
  mayCreate: boolean
}

const isModuleFile = (path: string, packageType: unknown): boolean =>
  /\.(mjs|m?ts)$/.test(path) || (packageType === 'module' && !/\.c[jt]s$/.test(path))

/** Moves a field of package.json into its config file. Returns a manual step if one is needed. */
export function moveConfig(tree: Tree, move: ConfigMove): string | undefined {
  const { [move.field]: value, ...rest } = readTreeManifest(tree)
  if (value === undefined) return undefined
  const places = Object.entries(move.transform?.file ?? {}).flatMap(([name, paths]) =>
    paths.map((path) => ({ path, format: configFormat(name) })),
  )
  const fresh = places.find(({ format }) => format.canHold(value))
  const mustMove = holdsCode(value)
  const place =
    places.find(({ path }) => tree.exists(path)) ?? (move.mayCreate || mustMove ? fresh : undefined)
  if (!place && mustMove) {
    throw new ToolError(`The field "${move.field}" holds code, which package.json cannot.`, {
      code: 'BAD_ARGUMENT',
      hint: `Name a JS file for it: api.addConfigTransform('${move.field}', { file: { js: ['…'] } })`,
    })
  }
  if (!place) return undefined

  const { path, format } = place
  writeJson(tree, MANIFEST, rest)
  try {
    if (!format.canHold(value)) throw new UnexpectedShape('its format cannot hold the value')
    const text = tree.read(path)
    const esm = isModuleFile(path, rest.type)
    tree.write(path, text?.trim() ? format.merge(text, value, path) : format.create(value, esm))
    return undefined
  } catch (error) {
    if (!(error instanceof UnexpectedShape)) throw error
    return `Could not edit ${path}, because ${error.message}. Add this by hand:\n${toJsSource(value)}`
  }
}
