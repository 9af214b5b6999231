export { didYouMean } from './errors/did-you-mean.ts'
export {
  blamePlugin,
  codeOf,
  isToolError,
  messageOf,
  reportError,
  ToolError,
  toToolError,
  type ToolErrorDetails,
} from './errors/tool-error.ts'
export {
  assertUtf8,
  readBytes,
  readJsonObject,
  readText,
  type ReadOptions,
} from './files/read-file.ts'
export { renamePath, writeFileAtomically } from './files/replace-file.ts'
export { listenOnFreePort, type PortRequest } from './network/listen-on-free-port.ts'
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
export {
  findPluginEntry,
  importPluginModule,
  orderPlugins,
  toPluginModule,
  type PluginEntryName,
  type PluginModule,
  type PluginRelations,
} from './plugins/plugin-entry.ts'
export {
  comparePluginIds,
  expandPluginId,
  findPluginId,
  HOST_PLUGIN_IDS,
  hostOf,
  isOfficial,
  isPluginId,
  listPluginIds,
  toShortId,
} from './plugins/plugin-id.ts'
export { createLogger, type Logger } from './terminal/logger.ts'
export { decodeText, detectEncoding, type Encoding } from './text/decode-text.ts'
export { toJsKey, toJsString } from './text/js-literals.ts'
export { isRecord, parseJson, parseJsonObject, type JsonOptions } from './text/parse-json.ts'
