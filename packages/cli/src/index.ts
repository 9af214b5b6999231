// The commands. A subcommand joins its names.
export { adopt, type AdoptOptions, type AdoptResult } from './commands/adopt/adopt.ts'
export type { CreateOptions } from './commands/create/create-options.ts'
export { create } from './commands/create/create.ts'
export type { CreateResult } from './commands/create/finish-project.ts'
export { eject, type EjectOptions } from './commands/eject.ts'
export { info, type InfoResult } from './commands/info.ts'
export { inspect } from './commands/inspect.ts'
export { add, invoke, type AddOptions } from './commands/add.ts'
export { outdated, type OutdatedPackage, type OutdatedResult } from './commands/outdated.ts'
export { remove } from './commands/remove.ts'
export { undo } from './commands/undo.ts'
export { upgrade, type UpgradeOptions } from './commands/upgrade.ts'
export { pluginNew, type PluginNewOptions } from './commands/plugin-new/plugin-new.ts'
export { configDelete, configGet, configList, configSet } from './commands/config.ts'
export type { ConfigEntry } from './commands/config.ts'
export { init, type InitOptions, type InitResult } from './commands/init.ts'
export { templateAdd, templateList, templateRemove, templateUpdate } from './commands/template.ts'
export type { Template, TemplateFields } from './commands/template.ts'
export { ui, type UiOptions } from './commands/ui.ts'

// What they share.
export type { Prompter, Question } from '@tool/generator-api/internal'
export type { ChangedFile, ChangeOptions, ChangeResult } from './changes/change-options.ts'
export type { FolderOptions, ProjectOptions } from './changes/change-options.ts'
export type { Context, Progress } from './system/context.ts'
export type { Preset, PresetPlugin } from './commands/create/preset.ts'

// Work on a project that has no command. The UI is built on these.
export { searchPlugins, type PluginSearch } from './commands/for-ui/search-plugins.ts'
export { editConfigFiles, readConfigFile } from './commands/for-ui/config-files.ts'
export type { ConfigEdit, ConfigFile } from './commands/for-ui/config-files.ts'
export {
  addDependency,
  installDependencies,
  removeDependency,
} from './commands/for-ui/dependencies.ts'
export { outdatedDependencies } from './commands/for-ui/dependencies.ts'
export { readProject, type Dependency, type ProjectFacts } from './commands/for-ui/read-project.ts'
