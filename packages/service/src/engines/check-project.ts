import path from 'node:path'
import { assertUtf8, readBytes, ToolError } from '@tool/shared-utils'

function checkPath(root: string): void {
  const [mark] = /[!#?*]/.exec(root) ?? []
  if (!mark) return
  throw new ToolError(`The project's path holds "${mark}", which the engines misread: ${root}`, {
    code: 'BAD_PROJECT_PATH',
    hint: 'Rename or move the folder, so that its path has no "!", "#", "?" or "*".',
  })
}

function checkManifest(file: string): void {
  assertUtf8(file)
  const text = readBytes(file)?.toString() ?? '{}'
  try {
    JSON.parse(text)
  } catch (cause) {
    const hasMark = text.startsWith('\uFEFF')
    const fault = hasMark ? 'starts with a byte-order mark' : 'has a comment or a trailing comma'
    throw new ToolError(`${file} ${fault}, which the engines cannot read.`, {
      code: hasMark ? 'BAD_ENCODING' : 'BAD_JSON',
      file,
      hint: hasMark ? 'Save it as UTF-8 without the mark (BOM).' : 'Make it plain JSON.',
      cause,
    })
  }
}

/** Refuses a project on which both engines would fail without a useful message. */
export function checkProject(root: string): void {
  checkPath(root)
  checkManifest(path.join(root, 'package.json'))
}
