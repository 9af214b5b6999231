/** Sends what plugins print during `work` to stderr, so that stdout holds only the result. */
export async function divertStdout<T>(work: () => Promise<T>): Promise<T> {
  const { stdout, stderr } = process
  const { write } = stdout
  stdout.write = stderr.write.bind(stderr)
  try {
    return await work()
  } finally {
    stdout.write = write
  }
}
