import { diskView, readLedger, type FileChange, type Message } from '@tool/generator-api/internal'
import { isRecord, readManifest, ToolError, type Manifest } from '@tool/shared-utils'
import { execaNode } from 'execa'
import { recordChanges } from '../../changes/apply-change.ts'
import { planPlugins } from '../../changes/change-plugins.ts'
import type { Project } from '../../changes/open-project.ts'
import type { LaterChanges, FurtherSteps } from '../../changes/run-transaction.ts'
import type { Session } from '../../changes/with-project.ts'
import { cancelledError } from '../../system/errors.ts'
import { findServiceBin } from '../../system/find-project.ts'

/** How a project's own script calls `tool-service build`. */
export interface BuildCall {
  /** The script's name, if there is one. */
  script?: string
  flags: string[]
  env: Record<string, string>
}

const WORD = /&&|\|\|?|[;&]|(?:"[^"]*"|'[^']*'|[^\s"';&|])+/g
const ASSIGNMENT = /^([A-Za-z_]\w*)=(.*)$/s
const isSeparator = (word: string): boolean => /^([;&|]|\d?>)/.test(word)
const unquote = (word: string): string => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2')

function readCall(script: string, command: string): BuildCall | undefined {
  const words: string[] = command.match(WORD) ?? []
  const at = words.findIndex((word, i) => /\btool-service$/.test(word) && words[i + 1] === 'build')
  if (at < 0) return undefined
  const after = words.slice(at + 2)
  const end = after.findIndex(isSeparator)
  const flags = after.slice(0, end < 0 ? undefined : end)
  // What only a shell could expand is left out, and with it the flags that may depend on it.
  const isPlain = (word: string): boolean => !/[$`]|%\w+%/.test(word)
  const assignments = words.slice(0, at).filter(isPlain).map(unquote)
  return {
    script,
    flags: flags.every(isPlain) ? flags.map(unquote).filter((flag) => flag !== '--watch') : [],
    env: Object.fromEntries(
      assignments.flatMap((word) => {
        const [, name, value = ''] = ASSIGNMENT.exec(word) ?? []
        return name ? [[name, value]] : []
      }),
    ),
  }
}

/** The flags and variables of the `build` script, or else of the first script that builds. */
export function readBuildScript({ scripts = {} }: Manifest): BuildCall {
  const calls = Object.entries(scripts).flatMap(([name, text]) => readCall(name, `${text}`) ?? [])
  return calls.find(({ script }) => script === 'build') ?? calls[0] ?? { flags: [], env: {} }
}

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
async function tryBuild({ context, root }: Session, engine: EngineName): Promise<Trial> {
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

export const RSPACK_ID = '@tool/plugin-rspack'

export interface Verdict extends LaterChanges {
  engine: EngineName
  /** Rspack's error, if the project fell back to webpack. */
  fallbackReason?: string
}

/** Takes Rspack out again, as `tool remove rspack` would. */
async function dropRspack(project: Project, steps: FurtherSteps): Promise<Message[]> {
  const { root } = project.session
  const session = { ...project.session, disk: diskView(root) }
  delete project.managed.packages[RSPACK_ID]
  const now: Project = {
    ...project,
    session,
    manifest: readManifest(root) ?? {},
    ledger: readLedger(session.disk) ?? project.ledger,
  }
  const plan = await planPlugins(now, { command: 'adopt', plugins: [], remove: [RSPACK_ID] })
  const manifest = plan.changes.find(({ path }) => path === 'package.json')?.after
  const records = recordChanges(session, plan.ledger, manifest ?? session.disk.read('package.json'))
  steps.apply([...plan.changes, ...records])
  await steps.install()
  return plan.messages
}

function trialFailed(trials: [EngineName, Trial][]): ToolError {
  const byError = new Map<string, string[]>()
  for (const [engine, { errors }] of trials) {
    const error = errors[0] ?? ''
    byError.set(error, [...(byError.get(error) ?? []), ENGINE_NAMES[engine]])
  }
  const parts = [...byError].map(([error, names]) => `With ${names.join(' and ')}:\n${error}`)
  const warnings = trials.at(-1)?.[1].warnings ?? []
  if (warnings.length > 0) parts.push(`Not carried over:\n- ${warnings.join('\n- ')}`)
  return new ToolError(`The trial build failed.\n\n${parts.join('\n\n')}`, {
    code: 'TRIAL_FAILED',
    hint: 'Check that the project builds with its old tool. To adopt it anyway and fix the build afterwards, add --no-trial.',
  })
}

/** Makes a trial build with each engine in turn, and leaves the project on the first that works. */
export async function chooseEngine(
  project: Project,
  engines: readonly EngineName[],
  steps: FurtherSteps,
): Promise<Verdict> {
  const trials: [EngineName, Trial][] = []
  // Some bundler plugins write source files. They are listed, and `undo` takes them back.
  const changes: FileChange[] = await steps.watch(async () => {
    for (const engine of engines) {
      const trial = await tryBuild(project.session, engine)
      trials.push([engine, trial])
      if (trial.errors.length === 0) return
    }
  })
  const [engine, trial] = trials.find(([, { errors }]) => errors.length === 0) ?? []
  if (!engine || !trial) throw trialFailed(trials)
  const fallbackReason = trials[0]?.[1].errors[0]
  const messages = [
    ...(fallbackReason ? await dropRspack(project, steps) : []),
    ...trial.warnings.map((text): Message => ({ level: 'warn', text })),
  ]
  return { engine, fallbackReason, changes, messages }
}
