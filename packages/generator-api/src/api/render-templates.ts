import fs from 'node:fs'
import path from 'node:path'
import { decodeText, detectEncoding, messageOf, ToolError } from '@tool/shared-utils'
import ejs from 'ejs'
import fastGlob from 'fast-glob'
import type { Draft } from '../files/draft.ts'

const MAX_TEMPLATE_BYTES = 64 * 1024 * 1024

export function renderText(template: string, data: object, filename?: string): string {
  try {
    return ejs.render(template, data, { filename })
  } catch (error) {
    // EJS puts an excerpt before the reason of a run-time error, and advice after a syntax error.
    const lines = messageOf(error).split('\n')
    const line = /:(\d+)$/.exec(lines[0] ?? '')?.[1]
    throw new ToolError(`A template failed: ${line ? lines.at(-1) : lines[0]}`, {
      code: 'BAD_TEMPLATE',
      file: filename && (line ? `${filename}:${line}` : filename),
      hint: 'Correct the template. Write <%% for a literal <%.',
      cause: error,
    })
  }
}

function statTemplate(source: string): fs.Stats {
  const stats = fs.statSync(source, { throwIfNoEntry: false })
  if (stats && stats.size <= MAX_TEMPLATE_BYTES) return stats
  throw new ToolError(`The template ${source} ${stats ? 'is over 64 MB' : 'does not exist'}.`, {
    code: 'BAD_TEMPLATE',
    hint: "Template paths are relative to the generator's file, and the package must ship them.",
  })
}

// npm leaves some dot files out of a package, so templates spell the dot as an underscore.
const targetName = (file: string): string =>
  file.replace(/(^|\/)(__?)/g, (_, slash: string, mark: string) => slash + (mark[1] ?? '.'))

/** Renders a template file to `target`, or a folder of templates to below it. */
export function renderTemplates(draft: Draft, source: string, target: string, data: object): void {
  const stats = statTemplate(source)
  if (stats.isDirectory()) {
    for (const file of fastGlob.sync('**', { cwd: source, dot: true }).sort()) {
      renderTemplates(draft, path.join(source, file), path.join(target, targetName(file)), data)
    }
    return
  }
  const bytes = fs.readFileSync(source)
  const isCopied = ['binary', 'legacy'].includes(detectEncoding(bytes))
  const content = isCopied ? bytes : renderText(decodeText(bytes, source), data, source)
  if (typeof content === 'string' && content.trim() === '') return
  // Some package managers mark every file of a package as executable.
  const isScript = (stats.mode & 0o100) !== 0 && String(content.slice(0, 2)) === '#!'
  draft.replace(target || targetName(path.basename(source)), content, isScript)
}
