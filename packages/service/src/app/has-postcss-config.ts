import fs from 'node:fs'
import { assertUtf8 } from '@tool/shared-utils'
import { isScript, listImports } from '../config/list-imports.ts'
import type { PluginAPI } from '../types/plugin-api.ts'

const JSON_FILES = ['.postcssrc', '.postcssrc.json']
const OTHER_FILES = [
  ...['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].flatMap((x) => [
    `postcss.config.${x}`,
    `.postcssrc.${x}`,
  ]),
  '.postcssrc.yaml',
  '.postcssrc.yml',
]

/** Also refuses a config that Node would misread, and has `serve` follow its files. */
export function hasPostcssConfig({ context, resolve }: PluginAPI): boolean {
  for (const name of [...JSON_FILES, ...OTHER_FILES]) context.configFiles.add(resolve(name))
  const existing = (names: string[]): string[] =>
    names.map((name) => resolve(name)).filter((file) => fs.existsSync(file))
  const others = existing(OTHER_FILES)
  for (const file of others.flatMap((config) => [...listImports(config)])) {
    context.configFiles.add(file)
    if (others.includes(file) || isScript(file)) assertUtf8(file)
  }
  return context.pkg.postcss !== undefined || [...others, ...existing(JSON_FILES)].length > 0
}
