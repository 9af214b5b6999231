import fs from 'node:fs'
import path from 'node:path'

const NAMES = ['ts', 'js', 'mts', 'mjs', 'cts', 'cjs'].map((x) => `playwright.config.${x}`)

/** The source of the project's Playwright config, without its line comments. */
export function readConfig(root: string, given = '.'): string | undefined {
  const file = [given, ...NAMES.map((name) => path.join(given, name))]
    .map((name) => path.resolve(root, name))
    .find((name) => fs.existsSync(name) && fs.statSync(name).isFile())
  return file && fs.readFileSync(file, 'utf8').replace(/^\s*\/\/.*/gm, '')
}

export const configStartsServer = (root: string, given?: string): boolean =>
  /\bwebServer\b/.test(readConfig(root, given) ?? '')
