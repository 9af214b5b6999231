import { fork } from 'node:child_process'
import { once } from 'node:events'
import { createRequire } from 'node:module'
import { ToolError } from '@tool/shared-utils'

/** What the server's process says once the app has compiled. */
export interface ServerMessage {
  url: string
  hasErrors: boolean
}

const SERVER = createRequire(import.meta.url).resolve('./dev-server.js')
const GRACE_PERIOD = 10_000

/** Runs `work` while the dev server listens on a free port, and stops the server whatever happens. */
export async function withServer<T>(
  { root, args, signal }: { root: string; args: string[]; signal: AbortSignal },
  work: (url: string) => Promise<T>,
): Promise<T> {
  signal.throwIfAborted()
  const child = fork(SERVER, args, { cwd: root, stdio: ['ignore', 'inherit', 'inherit', 'ipc'] })
  const exited = once(child, 'exit').then(() => [])
  try {
    const [ready] = (await Promise.race([once(child, 'message', { signal }), exited])) as [
      ServerMessage?,
    ]
    if (ready && !ready.hasErrors) return await work(ready.url)
    const fault = ready ? 'The app does not compile' : 'The dev server did not start'
    throw new ToolError(`${fault}, so no test was run.`, {
      code: ready ? 'COMPILE_FAILED' : 'NO_SERVER',
      hint: 'Correct the error above.',
    })
  } finally {
    child.kill()
    const timer = setTimeout(() => child.kill('SIGKILL'), GRACE_PERIOD)
    await exited
    clearTimeout(timer)
  }
}
