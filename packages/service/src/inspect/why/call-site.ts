import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { stackFrames } from '../../config/stack-frames.ts'
import { builtFile } from '../../project/own-files.ts'

export interface Site {
  file: string
  line?: number
}

const PLUMBING = /[\\/]node_modules[\\/](webpack-chain|deepmerge|jiti)[\\/]/

/** The source line of a compiled plugin that ships a source map. */
function original(file: string, line: number, column: number): Site {
  try {
    const map = `${file}.map`
    const tracer = new TraceMap(fs.readFileSync(map, 'utf8'), pathToFileURL(map).href)
    const found = originalPositionFor(tracer, { line, column })
    if (found.source) return { file: fileURLToPath(found.source), line: found.line }
  } catch {
    // Without a usable map, the compiled file is the best answer.
  }
  return { file, line }
}

/** The plugin's or user's code that led to the running call of `callee`. */
export function callSite(
  callee: (...args: never[]) => unknown,
  isBuiltIn = false,
): Site | undefined {
  const holder = { stack: '' }
  const limit = Error.stackTraceLimit
  Error.stackTraceLimit = 30
  Error.captureStackTrace(holder, callee)
  Error.stackTraceLimit = limit
  for (const { file, line, column = 1 } of stackFrames(holder.stack)) {
    const isOurs = file.startsWith(builtFile('') + path.sep)
    if (PLUMBING.test(file) || (isOurs && !isBuiltIn)) continue
    return original(file, line, column - 1)
  }
  return undefined
}
