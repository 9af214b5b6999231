export { didYouMean } from './errors/did-you-mean.ts'
export { reportError } from './errors/report-error.ts'
export { blamePlugin, toToolError } from './errors/to-tool-error.ts'
export {
  codeOf,
  isToolError,
  messageOf,
  ToolError,
  type ToolErrorDetails,
} from './errors/tool-error.ts'
export {
  findPackageDir,
  findProjectRoot,
  readManifest,
  type Manifest,
} from './packages/manifest.ts'
export {
  detectPackageManager,
  missingPackagesError,
  PACKAGE_MANAGERS,
  type PackageManager,
} from './packages/package-manager.ts'
export { ancestors, isInside, realPath, resolveInside } from './paths/guarded-paths.ts'
export { orderPlugins, type PluginRelations } from './plugins/order-plugins.ts'
export {
  findPluginEntry,
  importPluginModule,
  toPluginModule,
  type PluginEntryName,
  type PluginModule,
} from './plugins/plugin-entry.ts'
export { hostOf, PLUGIN_HOSTS } from './plugins/plugin-hosts.ts'
export {
  comparePluginIds,
  expandPluginId,
  findPluginId,
  isPluginId,
  listPluginIds,
  toShortId,
} from './plugins/plugin-id.ts'
export { createLogger, type Logger } from './terminal/logger.ts'
export { parseFlags, type ParsedFlags } from './terminal/parse-flags.ts'
export {
  decodeText,
  detectEncoding,
  readBytes,
  readText,
  type Encoding,
} from './text/decode-text.ts'
export { toJsKey, toJsString } from './text/js-literals.ts'
export { isRecord, parseJson, parseJsonObject, readJsonObject } from './text/parse-json.ts'
