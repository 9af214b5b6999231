import path from 'node:path'
import { isInside, ToolError } from '@tool/shared-utils'
import { guardOutput } from '../build/guard-output.ts'
import { selectEngine } from '../engines/select-engine.ts'
import { BUILT_IN } from '../plugins/blame.ts'
import { isForNode } from '../chain/is-for-node.ts'
import type { Project } from '../project/project.ts'
import type { ResolvedTask } from '../types/chain.ts'
import type { Code } from './code.ts'
import { devServerConfig } from './dev-server-config.ts'
import type { References } from './references.ts'
import { refuseValue } from './refuse-value.ts'
import { toCode } from './to-code.ts'
import { Unwritable } from './unwritable.ts'

/** The engines empty a folder without asking what is in it, so only `dist` is left to them. */
function mayClean(root: string, task: ResolvedTask, tasks: readonly ResolvedTask[]): boolean {
  const folderOf = ({ config }: ResolvedTask): string =>
    path.resolve(root, config.output?.path ?? 'dist')
  guardOutput(folderOf(task), root)
  const isShared = tasks.some(
    (other) => other !== task && isInside(folderOf(task), folderOf(other)),
  )
  return isInside(path.join(root, 'dist'), folderOf(task)) && !isShared
}

/** The configs that a loaded project would run, as source. */
export async function resolveVariant(project: Project, references: References): Promise<Code> {
  const { root, command } = project.context
  const engine = selectEngine(project)
  if (!['webpack', 'rspack'].includes(engine.name)) {
    throw new ToolError(`The engine "${engine.name}" cannot be ejected.`, {
      code: 'CANNOT_EJECT',
      hint: 'Pass --engine webpack or --engine rspack.',
    })
  }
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
    // The engine's own CLI has no other way to say where it listens and what it wrote.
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
