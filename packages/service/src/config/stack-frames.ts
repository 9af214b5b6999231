import path from 'node:path'
import { fileURLToPath } from 'node:url'

// jiti writes a Windows path with forward slashes.
const FRAME =
  /^\s*(?:at (?:async )?(?:[^/\\]*? \()?)?((?:file:|\/|\\\\|[A-Za-z]:[\\/]).*?):(\d+)(?::(\d+))?\)?$/gm

export interface Frame {
  file: string
  line: number
  column?: number
}

/** The places that a stack trace or a parser's message names, innermost first. */
export function stackFrames(text: string): Frame[] {
  return [...text.matchAll(FRAME)].map(([, name = '', line, column]) => ({
    file: name.startsWith('file:') ? fileURLToPath(name) : path.normalize(name),
    line: Number(line),
    column: column === undefined ? undefined : Number(column),
  }))
}
