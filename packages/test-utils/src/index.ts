export { build, resolveConfig, type BuildOptions, type BuildResult } from './build.ts'
export {
  createProject,
  type ChangeReport,
  type ProjectOptions,
  type TestProject,
} from './create-project.ts'
export type { PluginFolder } from './plugin-folder.ts'
