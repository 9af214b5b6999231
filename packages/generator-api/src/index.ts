export type { ConvertedPreset, Guest, GuestEntries, PluginHost } from './api/plugin-host.ts'
export type { Choice, Prompt, Prompts } from './api/prompts.ts'
export type {
  Answers,
  Codemod,
  ConfigTransform,
  ExtendPackageOptions,
  FileMap,
  Generator,
  GeneratorAPI,
  Migrator,
  MigratorAPI,
  RenderSource,
  RootOptions,
  Script,
  Tree,
} from './api/types.ts'
