import type { Context, Question } from '@tool/cli'
import { ToolError } from '@tool/shared-utils'
import { importCli } from '../app/surroundings.ts'
import { findError, toAnswer, toField } from '../forms/fill-form.ts'
import { openChannel } from '../processes/open-channel.ts'
import { signalGroup } from '../processes/signal-group.ts'
import type { Job } from '../protocol/state.ts'
import type { JobParent, JobProcess } from './job-protocol.ts'

const controller = new AbortController()
const cancelled = (): ToolError => new ToolError('Cancelled.', { code: 'CANCELLED' })
const ignore = (): void => {}

async function ask(question: Question): Promise<unknown> {
  const { preview } = question
  for (let field = toField(question, question.default); ;) {
    const value = await parent.ask({ field, preview }).catch(() => Promise.reject(cancelled()))
    const answer = toAnswer(question, value)
    const error = await findError(question, answer)
    if (!error) return answer
    field = toField(question, answer, error)
  }
}

function createContext(packsDir: string | undefined): Context {
  const log =
    (level: string) =>
    (text = '') =>
      void parent.log({ level, text }).catch(ignore)
  const show = (step?: Job['step']): void => void parent.step({ step }).catch(ignore)
  return {
    cwd: process.cwd(),
    env: process.env,
    packsDir,
    signal: controller.signal,
    prompter: { ask },
    logger: {
      log: log('log'),
      info: log('info'),
      success: log('success'),
      warn: log('warning'),
      error: log('error'),
    },
    startProgress(title) {
      show({ title })
      return { update: (detail) => show({ title, detail }), stop: () => show() }
    },
  }
}

const own: JobProcess = {
  async run({ cli, packsDir, name, args }) {
    const command = (await importCli(cli))[name] as (...args: unknown[]) => Promise<unknown>
    try {
      return await command(createContext(packsDir), ...args)
    } finally {
      // No server is left to end this process, and a plugin's timer would keep it.
      if (!process.connected) process.exit()
    }
  },
  cancel() {
    if (controller.signal.aborted) return
    controller.abort()
    // As Ctrl-C does. The package manager would wait for an install script that heard nothing.
    if (process.platform !== 'win32') signalGroup(process.pid, 'SIGINT')
  },
}
const parent = openChannel<JobParent>(process, own)

// Without the server, the command still takes its changes back before this process ends.
process.on('disconnect', own.cancel).on('SIGINT', () => controller.abort())
for (const stream of [process.stdout, process.stderr]) stream.on('error', ignore)
