import fs from 'node:fs'
import path from 'node:path'
import { assertUtf8, readText } from '@tool/shared-utils'

const NAMES = ['ts', 'js', 'mts', 'mjs', 'cts', 'cjs'].map((x) => `playwright.config.${x}`)

/** The source of the project's Playwright config, without its line comments. */
export function readConfig(root: string, given = '.'): string | undefined {
  const file = [given, ...NAMES.map((name) => path.join(given, name))]
    .map((name) => path.resolve(root, name))
    .find((name) => fs.existsSync(name) && fs.statSync(name).isFile())
  if (!file) return undefined
  assertUtf8(file)
  return readText(file)?.replace(/^\s*\/\/.*/gm, '')
}

export const startsServer = (config = ''): boolean => /\bwebServer\b/.test(config)
