import { createService } from '../../dist/index.js'
import { reportError } from '../../../shared-utils/dist/index.js'

/** Runs a command line without a process of its own, for one that ends before it compiles. */
export async function runInProcess({ root }: { root: string }, [command, ...args]: string[]) {
  let stderr = ''
  const ignore = () => {}
  const keep = (line: string) => void (stderr += `${line}\n`)
  const logger = { log: ignore, info: ignore, success: ignore, warn: keep, error: keep }
  let service
  try {
    service = await createService({ cwd: root, command, args, logger })
    return { exitCode: await service.run(), stderr }
  } catch (error) {
    return { exitCode: reportError(error, logger), stderr }
  } finally {
    service?.close()
  }
}

/** The config of the first task of `build`. */
export async function resolveInProcess({ root }: { root: string }, ...args: string[]) {
  const { api, close } = await createService({ cwd: root, args })
  try {
    return api.resolveWebpackConfig()
  } finally {
    close()
  }
}
