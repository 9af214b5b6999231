import colors from 'picocolors'

/** Prints lines for the user. */
export interface Logger {
  /** Prints a line as it is. */
  log: (message?: string) => void
  /** Reports progress. */
  info: (message: string) => void
  /** Reports that something is done. */
  success: (message: string) => void
  /** Reports a problem that does not stop the command. */
  warn: (message: string) => void
  /** Reports a failure. It does not set the exit code. */
  error: (message: string) => void
}

interface Sink {
  write: (text: string) => unknown
}

/** Warnings and errors go to `err`, everything else to `out`. */
export function createLogger(out: Sink = process.stdout, err: Sink = process.stderr): Logger {
  return {
    log: (message = '') => void out.write(`${message}\n`),
    info: (message) => void out.write(`${colors.cyan('info')} ${message}\n`),
    success: (message) => void out.write(`${colors.green('done')} ${message}\n`),
    warn: (message) => void err.write(`${colors.yellow('warning')} ${message}\n`),
    error: (message) => void err.write(`${colors.red('error')} ${message}\n`),
  }
}
