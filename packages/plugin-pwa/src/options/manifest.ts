import { assertUtf8, parseJsonObject, readText, ToolError } from '@tool/shared-utils'
import type { PwaOptions } from './pwa-options.ts'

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

const ICONS = [
  { src: 'icons/icon-192.png', sizes: '192x192', type: 'image/png' },
  { src: 'icons/icon-512.png', sizes: '512x512', type: 'image/png' },
  { src: 'icons/maskable-512.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
]

/** The web app manifest. Its addresses are relative to itself, so they hold under any path. */
export function createManifest(
  options: PwaOptions,
  packageName: string | undefined,
  isPublic: (file: string) => boolean,
): Record<string, unknown> {
  const name = options.name ?? packageName?.replace(/^@.*\//, '') ?? 'App'
  return {
    name,
    short_name: options.manifest?.name ?? name,
    start_url: './',
    scope: './',
    display: 'standalone',
    theme_color: options.themeColor ?? '#5b4ee4',
    background_color: options.backgroundColor ?? '#ffffff',
    icons: ICONS.filter(({ src }) => isPublic(src)),
    ...options.manifest,
  }
}
