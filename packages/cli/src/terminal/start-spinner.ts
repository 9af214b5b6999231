import { stripVTControlCharacters } from 'node:util'
import colors from 'picocolors'
import type { Progress } from '../context.ts'

const FRAMES = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏'
const CLEAR_LINE = '\r\x1b[K'

/** One line on standard error, redrawn in place and erased at the end. */
export function startSpinner(title: string): Progress {
  const { stderr } = process
  const started = Date.now()
  let detail = ''
  let frame = 0
  const draw = (): void => {
    const seconds = Math.floor((Date.now() - started) / 1000)
    // A line that wraps could not be erased.
    const line = `${title} ${seconds}s ${detail}`.slice(0, (stderr.columns || 80) - 4)
    const text = line.slice(0, title.length) + colors.dim(line.slice(title.length))
    stderr.write(`${CLEAR_LINE}${colors.cyan(FRAMES[frame++ % FRAMES.length])} ${text}`)
  }
  const timer = setInterval(draw, 100).unref()
  draw()
  return {
    update: (text) => void (detail = stripVTControlCharacters(text).replace(/\s+/g, ' ')),
    stop() {
      clearInterval(timer)
      stderr.write(CLEAR_LINE)
    },
  }
}
