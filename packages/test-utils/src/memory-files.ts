import { isUtf8 } from 'node:buffer'
import type { FileMap } from '@tool/generator-api'
import { emptyView, overlay, type View } from '@tool/generator-api/internal'

/** Text as a string, anything else as bytes. */
export const toValue = (content: Buffer): string | Uint8Array =>
  isUtf8(content) && !content.includes(0) ? content.toString() : new Uint8Array(content)

export function toView(files: FileMap): View {
  const entries = Object.entries(files).map(([path, value]) => [path, Buffer.from(value)] as const)
  return overlay(emptyView, new Map(entries))
}
