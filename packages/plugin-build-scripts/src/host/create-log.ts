import { format } from 'node:util'
import type { Logger } from '@tool/shared-utils'

const LEVELS = ['silly', 'verbose', 'info', 'http', 'notice', 'warn', 'error', 'silent']

/** What plugins use of npmlog, whose methods take a prefix and then a format. */
export function createLog(logger: Logger): object {
  const at =
    (level: string, method: 'info' | 'warn' | 'error') =>
    (prefix: unknown = '', ...message: unknown[]): void => {
      if (LEVELS.indexOf(level) < LEVELS.indexOf(log.level)) return
      logger[method](`${format(prefix)} ${format(...message)}`.trim())
    }
  const methods = {
    silly: at('silly', 'info'),
    verbose: at('verbose', 'info'),
    debug: at('verbose', 'info'),
    info: at('info', 'info'),
    timing: at('info', 'info'),
    http: at('http', 'info'),
    notice: at('notice', 'info'),
    warn: at('warn', 'warn'),
    error: at('error', 'error'),
  }
  const log: { level: string; log: (level: keyof typeof methods, ...rest: unknown[]) => void } = {
    ...methods,
    level: LEVELS.find((level) => level === process.env.LOG_LEVEL) ?? 'info',
    log: (level, ...rest) => methods[level](...rest),
  }
  return log
}
