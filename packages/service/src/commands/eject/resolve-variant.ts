import path from 'node:path'
import { isInside, ToolError } from '@tool/shared-utils'
import { resolveChain, resolveRawConfig } from '../../core/chain/resolve-config.ts'
import { isForNode } from '../../core/chain/tasks.ts'
import { guardOutput } from '../../core/output/guard-output.ts'
import type { Owner, Registry } from '../../core/plugin-api/registry.ts'
import { selectEngine } from '../../core/plugin-api/select-engine.ts'
import { BUILT_IN } from '../../core/problems/blame.ts'
import type { Project } from '../../core/project/project.ts'
import type { ResolvedTask } from '../../core/types/chain.ts'
import type { Engine, EngineEjection } from '../../core/types/engine.ts'
import { Unwritable, type Code } from './code.ts'
import { devServerConfig } from './dev-server-config.ts'
import type { References } from './references.ts'
import { toCode, type Writer } from './to-code.ts'

/** Finds who set the value, by adding the config functions one by one until the error recurs. */
function findAuthor({ registry }: Project, writer: Writer, fault: Unwritable): Owner | undefined {
  const fails = (make: () => unknown): boolean => {
    try {
      toCode(make(), writer)
      return false
    } catch (error) {
      return error instanceof Unwritable && error.message === fault.message
    }
  }
  const chainSteps = [...registry.optionSteps, ...registry.chainSteps]
  const steps = [...chainSteps, ...registry.rawSteps]
  for (const [task, { owner }] of registry.tasks) {
    for (let count = 0; count <= steps.length; count++) {
      const partial: Registry = {
        ...registry,
        optionSteps: [],
        chainSteps: chainSteps.slice(0, count),
        rawSteps: registry.rawSteps.slice(0, Math.max(0, count - chainSteps.length)),
      }
      if (fails(() => resolveRawConfig(partial, resolveChain(partial, task)))) {
        return steps[count - 1]?.owner ?? owner
      }
    }
  }
  return registry.devServerSetups.find(({ setup }) => fails(() => setup))?.owner
}

/** The error for a value that cannot be ejected, which names who put it there. */
function refuseValue(project: Project, writer: Writer, fault: Unwritable): ToolError {
  const owner = findAuthor(project, writer, fault) ?? { configFile: project.configFile }
  const plugin = 'plugin' in owner ? owner.plugin : undefined
  const author = 'plugin' in owner ? owner.plugin : owner.configFile
  return new ToolError(
    `The config cannot be written as source: ${author} sets ${fault.keys.join('.')} to ${fault.message}.`,
    {
      code: 'CANNOT_EJECT',
      plugin,
      hint:
        `Nothing was changed. ${plugin ? 'Remove that plugin' : 'Take that setting out'}, eject, and add it to the ` +
        'new config by hand. What goes into the chain by module path, with plain options, can be ejected.',
    },
  )
}

/** The engines' `clean` deletes everything in a folder, so it is turned on only inside `dist`. */
function mayClean(root: string, task: ResolvedTask, tasks: readonly ResolvedTask[]): boolean {
  const folderOf = ({ config }: ResolvedTask): string =>
    path.resolve(root, config.output?.path ?? 'dist')
  guardOutput(folderOf(task), root)
  const isShared = tasks.some(
    (other) => other !== task && isInside(folderOf(task), folderOf(other)),
  )
  return isInside(path.join(root, 'dist'), folderOf(task)) && !isShared
}

export type EjectableEngine = Engine & { eject: EngineEjection }

/** The engine in use. Fails unless it says how to run it without the service. */
export function selectEjectableEngine(project: Project): EjectableEngine {
  const engine = selectEngine(project)
  const { officialEngines } = project.builtIns
  const eject =
    engine.eject ?? officialEngines.find(({ name }) => name === engine.name)?.fallbackEject
  if (eject) return { ...engine, eject }
  const flags = ['webpack', ...officialEngines.map(({ name }) => name)].map(
    (name) => `--engine ${name}`,
  )
  throw new ToolError(`The engine "${engine.name}" cannot be ejected.`, {
    code: 'CANNOT_EJECT',
    hint: `Pass ${flags.join(' or ')}.`,
  })
}

/** The configs that a loaded project would run, as source. */
export async function resolveVariant(project: Project, references: References): Promise<Code> {
  const { root, command } = project.context
  const engine = selectEjectableEngine(project)
  references.reserve(engine.name)
  const tasks = (await project.apis.get(`${BUILT_IN}app`)?.resolveTasks()) ?? []
  const served = tasks.find(({ config }) => !isForNode(config)) ?? tasks[0]
  const devServerOf = (task: ResolvedTask): unknown =>
    task === served
      ? devServerConfig(project, tasks, task)
      : isForNode(task.config)
        ? false
        : undefined
  const configs = tasks.map((task) => ({
    ...task.config,
    name: tasks.length > 1 ? task.name : undefined,
    // Back to the default level, at which the engine's own CLI prints its address and its output.
    infrastructureLogging: undefined,
    output: { ...task.config.output, clean: mayClean(root, task, tasks) || undefined },
    devServer: command === 'serve' ? devServerOf(task) : undefined,
  }))
  const writer = { references, engine: { name: engine.name, module: engine.load() } }
  try {
    return toCode(configs.length === 1 ? configs[0] : configs, writer)
  } catch (error) {
    throw error instanceof Unwritable ? refuseValue(project, writer, error) : error
  }
}
