import fs from 'node:fs'
import type { ServerResponse } from 'node:http'
import path from 'node:path'
import { resolveInside } from '@tool/shared-utils'

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.webp': 'image/webp',
  '.woff2': 'font/woff2',
}

/** The page may load nothing from another host, and no other page may frame it. */
export const SAFETY_HEADERS: Record<string, string> = {
  'content-security-policy':
    "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'no-referrer',
  'x-content-type-options': 'nosniff',
  'cache-control': 'no-store',
}

export function sendText(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { ...SAFETY_HEADERS, 'content-type': 'text/plain; charset=utf-8' })
  response.end(`${text}\n`)
}

function readAsset(dir: string, encoded: string): { type: string; content: Buffer } | undefined {
  try {
    const name = decodeURIComponent(encoded)
    const file = resolveInside(dir, name)
    const type = TYPES[path.extname(file)]
    const isHidden = name.split(/[\\/]/).some((part) => part.startsWith('.'))
    return type && !isHidden ? { type, content: fs.readFileSync(file) } : undefined
  } catch {
    return undefined
  }
}

/** Sends a script, style, page or image from below `dir`, and nothing else. */
export function sendFile(response: ServerResponse, dir: string | undefined, encoded: string): void {
  const asset = dir && readAsset(dir, encoded)
  if (!asset) return sendText(response, 404, 'There is no such file.')
  response.writeHead(200, { ...SAFETY_HEADERS, 'content-type': asset.type }).end(asset.content)
}
