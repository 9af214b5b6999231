import fs from 'node:fs'
import path from 'node:path'
import {
  decodeText,
  detectEncoding,
  isToolError,
  messageOf,
  readBytes,
  ToolError,
} from '@tool/shared-utils'
import ejs from 'ejs'
import fastGlob from 'fast-glob'
import type { Draft } from '../files/draft.ts'

const MAX_TEMPLATE_BYTES = 64 * 1024 * 1024

// The bytes alone can mislead: some media look like text, and badly encoded text looks binary.
const DATA_FILE = /\.(pdf|mp[34]|png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|eot|wasm|zip|gz)$/i
const TEXT_FILE =
  /\.([cm]?[jt]sx?|vue|jsonc?|html?|ejs|s?css|sass|less|styl|md|txt|ya?ml|toml|xml|svg|sh)$|(^|[\\/])[._][^\\/]*(rc|ignore|config)$|(^|[\\/])[._]env[^\\/]*$/i
const UTF_32_MARKS = ['fffe0000', '0000feff']

function missingTemplate(file: string): ToolError {
  return new ToolError(`The template ${file} does not exist.`, {
    code: 'BAD_TEMPLATE',
    hint: "Template paths are relative to the generator's file, and the package must ship them.",
  })
}

/** A template's text, or the bytes of a file to copy. Text that cannot be decoded is refused. */
function readTemplate(file: string): string | Buffer {
  const bytes = readBytes(file, { maxBytes: MAX_TEMPLATE_BYTES })
  if (!bytes) throw missingTemplate(file)
  const isMeantAsText = TEXT_FILE.test(file) || UTF_32_MARKS.includes(bytes.toString('hex', 0, 4))
  const isData = DATA_FILE.test(file) || (detectEncoding(bytes) === 'binary' && !isMeantAsText)
  return isData ? bytes : decodeText(bytes, file)
}

const MAX_FOLDER_FILES = 5000
const MAX_FOLDER_BYTES = 256 * 1024 * 1024

// By itself, EJS reads an included file as UTF-8.
function includer(name: string, found: string | undefined): { template: string } {
  if (!found) throw missingTemplate(name)
  return { template: String(readTemplate(found)) }
}

export function renderText(template: string, data: object, filename?: string): string {
  try {
    return ejs.render(template, data, { filename, includer })
  } catch (error) {
    // EJS puts an excerpt before the reason of a run-time error, and advice after a syntax error.
    const lines = messageOf(error).split('\n')
    const line = /:(\d+)$/.exec(lines[0] ?? '')?.[1]
    throw new ToolError(`A template failed: ${line ? lines.at(-1) : lines[0]}`, {
      code: 'BAD_TEMPLATE',
      file: filename && (line ? `${filename}:${line}` : filename),
      hint: isToolError(error) ? error.hint : 'Correct the template. Write <%% for a literal <%.',
      cause: error,
    })
  }
}

// npm leaves some dot files out of a package, so templates spell the dot as an underscore.
const targetName = (file: string): string =>
  file.replace(/(^|\/)(__?)/g, (_, slash: string, mark: string) => slash + (mark[1] ?? '.'))

function listTemplates(folder: string): string[] {
  const found = fastGlob.sync('**', { cwd: folder, dot: true, stats: true })
  const bytes = found.reduce((sum, { stats }) => sum + (stats?.size ?? 0), 0)
  if (found.length <= MAX_FOLDER_FILES && bytes <= MAX_FOLDER_BYTES) {
    return found.map((entry) => entry.path).sort()
  }
  const limit = found.length > MAX_FOLDER_FILES ? `${MAX_FOLDER_FILES} files` : '256 MiB'
  throw new ToolError(`The template folder ${folder} holds more than ${limit}.`, {
    code: 'OVER_LIMIT',
    hint: 'Check that it holds no node_modules or build output.',
  })
}

/** Renders a template file to `target`, or a folder of templates to below it. */
export function renderTemplates(draft: Draft, source: string, target: string, data: object): void {
  const stats = fs.statSync(source, { throwIfNoEntry: false })
  if (!stats) throw missingTemplate(source)
  if (stats.isDirectory()) {
    for (const file of listTemplates(source)) {
      renderTemplates(draft, path.join(source, file), path.join(target, targetName(file)), data)
    }
    return
  }
  const template = readTemplate(source)
  const content = typeof template === 'string' ? renderText(template, data, source) : template
  if (typeof content === 'string' && content.trim() === '') return
  // Some package managers mark every file of a package as executable.
  const isScript = (stats.mode & 0o100) !== 0 && String(content.slice(0, 2)) === '#!'
  draft.replace(target || targetName(path.basename(source)), content, isScript)
}
