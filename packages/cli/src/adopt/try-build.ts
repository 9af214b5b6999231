import { isRecord, readManifest } from '@tool/shared-utils'
import { execaNode } from 'execa'
import type { Session } from '../change/with-project.ts'
import { cancelledError } from '../errors/cancelled-error.ts'
import { findServiceBin } from '../project/find-service-bin.ts'
import { readBuildScript } from './read-build-script.ts'

export const ENGINE_NAMES = { rspack: 'Rspack', webpack: 'webpack' } as const
export type EngineName = keyof typeof ENGINE_NAMES

export interface Trial {
  /** Empty if the project compiles. */
  errors: string[]
  /** What the plugins could not honour. */
  warnings: string[]
}

const SHOWN_LINES = 20
// A plugin may wait for a hook that Rspack never calls. webpack gets all the time it needs.
const RSPACK_MINUTES = 5

/** Has the project's own service compile it as the build script would, with no output written. */
export async function tryBuild({ context, root }: Session, engine: EngineName): Promise<Trial> {
  const title = `Making a trial build with ${ENGINE_NAMES[engine]}`
  const { flags, env } = readBuildScript(readManifest(root) ?? {})
  const bin = await findServiceBin(root)
  const progress = context.startProgress?.(title)
  if (!progress) context.logger.info(title)
  const child = execaNode(bin, ['--trial', ...flags, `--engine=${engine}`], {
    cwd: root,
    env: { ...context.env, ...env, NO_COLOR: '1' },
    extendEnv: false,
    preferLocal: true,
    nodeOptions: [],
    stdin: 'ignore',
    all: true,
    reject: false,
    timeout: engine === 'rspack' ? RSPACK_MINUTES * 60_000 : 0,
    cancelSignal: context.signal,
  })
  let report: Trial | undefined
  child.on('message', (message) => {
    if (!isRecord(message) || message.format !== 1) return
    report = message as unknown as Trial
    // A plugin may have left a server or a watcher open.
    child.kill('SIGKILL')
  })
  const { all, shortMessage, timedOut } = await child
  progress?.stop()
  if (context.signal?.aborted) throw cancelledError()
  const output = (all || shortMessage || '').trim().split('\n').slice(-SHOWN_LINES).join('\n')
  const fault = timedOut ? `did not end in ${RSPACK_MINUTES} minutes` : 'stopped without a result'
  return report ?? { errors: [`The build ${fault}.\n${output}`], warnings: [] }
}
