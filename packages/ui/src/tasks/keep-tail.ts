const MAX_LOG_LENGTH = 200_000

/** The end of a log, from the start of a line where there is one. */
export function keepTail(log: string): string {
  if (log.length <= MAX_LOG_LENGTH) return log
  const tail = log.slice(-MAX_LOG_LENGTH)
  return tail.slice(tail.slice(0, 2000).indexOf('\n') + 1)
}
