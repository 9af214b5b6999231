import { comparePluginIds, orderPlugins } from '@tool/shared-utils'
import type { Runnable } from '../api/create-api.ts'
import { SERVICE_ID, type Environment } from '../api/environment.ts'
import { runGenerator, type GeneratorRun } from '../api/run-generator.ts'
import type { Answers, Generator } from '../api/types.ts'
import { BUILT_IN_TRANSFORMS } from '../config/built-in-transforms.ts'
import type { View } from '../files/view.ts'
import { placeholderFor } from '../ledger/secrets.ts'
import type { Ledger, PluginRecord } from '../ledger/types.ts'
import type { ChangeRequest, Code, Target } from './types.ts'

/** The author of what the CLI itself writes: the project's name and its list of plugins. */
export const CLI_ID = '@tool/cli'
/** The author of what a preset's own generator writes. */
export const PRESET_ID = 'preset'

/** The plugins of a project at one time, and the means to run them. */
export interface Cast {
  records: Ledger['plugins']
  order: (ids: readonly string[]) => string[]
  run: (
    id: string,
    code: Code<Generator> | undefined,
    below: View,
    postpone?: Runnable['postpone'],
  ) => Promise<GeneratorRun>
  environment: Environment
}

function toRecord(target: Target, invoking: boolean): PluginRecord {
  const { version, after, before, requires } = target
  // An empty password is no secret, and a placeholder for it would change what templates decide.
  const secrets = (target.secrets ?? []).filter((name) => target.answers[name] !== '')
  const open = Object.entries(target.answers).filter(([name]) => !secrets.includes(name))
  const answers = JSON.parse(JSON.stringify(Object.fromEntries(open))) as Answers
  return { version, answers, secrets, invoking, after, before, requires }
}

function createCast(
  request: ChangeRequest,
  records: Ledger['plugins'],
  others: Iterable<[string, string | undefined]>,
  secretValues?: ReadonlyMap<string, string>,
): Cast {
  const answersOf = (id: string): Answers => {
    const secrets = (records[id]?.secrets ?? []).map((name): [string, string] => {
      const mark = placeholderFor(id, name)
      return [name, secretValues?.get(mark) ?? mark]
    })
    return { ...records[id]?.answers, ...Object.fromEntries(secrets) }
  }
  const ids = Object.keys(records).filter((id) => id !== CLI_ID && id !== PRESET_ID)
  const plugins = ids.filter((id) => id !== SERVICE_ID).sort(comparePluginIds)
  const environment: Environment = {
    root: request.root,
    cliVersion: request.cliVersion,
    rootOptions: {
      ...request.ledger.project,
      plugins: Object.fromEntries(plugins.map((id) => [id, records[id]?.answers ?? {}])),
    },
    versions: new Map([...others, ...ids.map((id) => [id, records[id]?.version] as const)]),
    transforms: new Map(Object.entries(BUILT_IN_TRANSFORMS)),
  }
  const rank = (id: string): number => ({ [CLI_ID]: -2, [SERVICE_ID]: -1, [PRESET_ID]: 1 })[id] ?? 0
  return {
    records,
    environment,
    order(unordered) {
      const sorted = unordered.toSorted((a, b) => rank(a) - rank(b) || comparePluginIds(a, b))
      return orderPlugins(sorted.map((id) => ({ ...records[id], id }))).map(({ id }) => id)
    },
    run(id, code, below, postpone) {
      const invoking = records[id]?.invoking ?? true
      const { run: generator = () => {}, dir = request.root } = code ?? {}
      const plugin = { id, dir, generator, answers: answersOf(id), invoking, postpone }
      return runGenerator(plugin, environment, below)
    },
  }
}

/** The plugins as the ledger has them. */
export function castBefore(request: ChangeRequest): Cast {
  const isTarget = (id: string): boolean => request.targets?.some((t) => t.id === id) ?? false
  const others = [...(request.installed ?? [])].filter(([id]) => !isTarget(id))
  return createCast(request, request.ledger.plugins, others)
}

/** The plugins once the request is carried out. Passwords are placeholders unless given. */
export function castAfter(request: ChangeRequest, secrets?: ReadonlyMap<string, string>): Cast {
  const stays = ([id]: [string, unknown]): boolean => !request.remove?.includes(id)
  const records = Object.fromEntries(Object.entries(request.ledger.plugins).filter(stays))
  for (const target of request.targets ?? []) {
    records[target.id] = toRecord(target, records[target.id]?.invoking ?? request.invoking)
  }
  return createCast(request, records, [...(request.installed ?? [])].filter(stays), secrets)
}
