import { ToolError } from '@tool/shared-utils'
import { contentHash } from '../files/content-hash.ts'
import { fromText, isBinary, toText } from '../files/text.ts'
import { overlay, type Content, type Files, type View } from '../files/view.ts'

const PLACEHOLDER = /__TOOL_SECRET_[0-9a-f]{8}__/g

/** Stands for a password in everything that the ledger records. */
export const placeholderFor = (plugin: string, name: string): string =>
  `__TOOL_SECRET_${contentHash(`${plugin} ${name}`).slice(0, 8)}__`

/** Whether a file, in whichever encoding, holds this placeholder or else any. */
export const holdsMark = (content: Content, mark = '__TOOL_SECRET_'): content is Buffer =>
  content !== null &&
  (content.includes(mark) || (content.includes(0) && toText(content).includes(mark)))

/** The passwords that the project's files hold where the ledger has placeholders. */
interface Secrets {
  values: ReadonlyMap<string, string>
  /** The disk with placeholders, so that a password is no edit and reaches no layer. */
  concealed: View
  /** Puts the passwords back into content that is about to be written. */
  reveal: (path: string, content: Content) => Content
}

function mapText(path: string, content: Content, change: (text: string) => string): Content {
  if (content === null || isBinary(content)) return content
  return fromText(change(toText(content)), content, path)
}

export function concealValues(
  path: string,
  content: Content,
  values: ReadonlyMap<string, string>,
): Content {
  if (values.size === 0) return content
  return mapText(path, content, (text) =>
    [...values].reduce((result, [mark, value]) => result.replaceAll(value, mark), text),
  )
}

function linePattern(line: string): RegExp {
  const escaped = line.replace(/[.*+?^${}()|[\]\\]/g, '\\$&')
  return new RegExp(`^${escaped.replace(PLACEHOLDER, '(.+)')}$`)
}

export function learnSecrets(recorded: Files, disk: View): Secrets {
  const values = new Map<string, string>()
  const realLines = new Map<string, string>()
  const files = new Map<string, Content>()
  for (const [path, content] of recorded) {
    if (!holdsMark(content)) continue
    const known = toText(content).split('\n')
    const conceal = (text: string): string => {
      const lines = text.split('\n')
      for (const line of new Set(known.filter((candidate) => candidate.match(PLACEHOLDER)))) {
        const pattern = linePattern(line)
        const real = lines.find((other) => !known.includes(other) && pattern.test(other))
        if (real === undefined) continue
        const found = pattern.exec(real)?.slice(1) ?? []
        line.match(PLACEHOLDER)?.forEach((mark, index) => values.set(mark, found[index] ?? ''))
        realLines.set(`${path}\n${line}`, real)
        lines.forEach((other, index) => other === real && (lines[index] = line))
      }
      return lines.join('\n')
    }
    files.set(path, mapText(path, disk.read(path), conceal))
  }

  const revealLine = (path: string, line: string): string =>
    realLines.get(`${path}\n${line}`) ??
    line.replace(PLACEHOLDER, (mark) => {
      const value = values.get(mark)
      if (value !== undefined) return value
      throw new ToolError(`${path} needs a password, and passwords are not recorded.`, {
        code: 'SECRET_NEEDED',
        hint: 'Run "tool invoke" for the plugin that asked for it, and give the password again.',
      })
    })
  const reveal = (path: string, content: Content): Content => {
    if (!holdsMark(content)) return content
    return mapText(path, content, (text) =>
      text.replace(/^.+$/gm, (line) => revealLine(path, line)),
    )
  }
  return { values, concealed: overlay(disk, files), reveal }
}
