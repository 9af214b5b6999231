import { assertUtf8, parseJsonObject, readText, ToolError } from '@tool/shared-utils'

/**
 * The manifest that the project has written itself, if any. It is published as it is, and a
 * browser ignores without a word one that is not plain JSON in UTF-8.
 */
export function readOwnManifest(file: string): Record<string, unknown> | undefined {
  assertUtf8(file)
  const text = readText(file)
  if (text === undefined) return undefined
  const manifest = parseJsonObject(text, file)
  try {
    JSON.parse(text)
  } catch (cause) {
    throw new ToolError(`${file} has a comment or a trailing comma, which browsers do not read.`, {
      code: 'BAD_JSON',
      file,
      hint: 'Make it plain JSON, or delete it and set pwa.manifest in the project config.',
      cause,
    })
  }
  return manifest
}
