import type { Compilation, MultiCompiler } from 'webpack'
import { guardOutput, guardSources } from '../../core/output/guard-output.ts'
import type { ResolvedTask } from '../../core/types/chain.ts'
import type { PluginAPI } from '../../core/types/plugin-api.ts'
import { createCachedCompiler } from '../../engines/cache/create-cached-compiler.ts'
import { checkProject } from '../../engines/check-project.ts'
import { readBuildRecord, scanOutput, type BuildRecord, type OutputScan } from './clean-output.ts'

/** A loaded project, checked and ready to build. */
export interface BuildPlan {
  api: PluginAPI
  tasks: ResolvedTask[]
  compiler: MultiCompiler
  record: BuildRecord
  scans: OutputScan[]
  /** The folders of tasks that do not run, or that set `output.clean` to `false`. */
  spared: string[]
  /** Throws if these compilations must not be written. */
  check: (compilations: Compilation[]) => Promise<void>
}

/** Runs every step that can fail on a bad config. Writes nothing. */
export async function planBuild(api: PluginAPI): Promise<BuildPlan> {
  const { root } = api.context
  checkProject(root)
  const tasks = await api.resolveTasks()
  const folderOf = ({ config }: Pick<ResolvedTask, 'config'>): string =>
    api.resolve(config.output?.path ?? api.projectOptions.outputDir)
  const kept = tasks.filter(({ config }) => config.output?.clean === false).map(folderOf)
  for (const task of tasks) {
    guardOutput(folderOf(task), root)
    // The engine's own cleaning would skip `guardOutput`, and delete the files of other tasks.
    const own = { path: folderOf(task), clean: false, compareBeforeEmit: false }
    task.config.output = { ...task.config.output, ...own }
    task.config.context ??= root
    if (api.context.args.cache === false) task.config.cache = false
  }
  const folders = [...new Set(tasks.map(folderOf))]
  const spared = api
    .listTasks()
    .filter((name) => !tasks.some((task) => task.name === name))
    .map((name) => folderOf({ config: api.resolveWebpackConfig(name) }))
  const record = readBuildRecord(root)
  return {
    api,
    tasks,
    record,
    spared: [...spared, ...kept],
    scans: folders.map((folder) => scanOutput(folder, root, record)),
    compiler: createCachedCompiler(
      api,
      tasks.map(({ config }) => config),
    ),
    async check(compilations) {
      for (const folder of folders) guardSources(folder, api.context, compilations)
      await api.callHook('beforeEmit', { tasks })
    },
  }
}
