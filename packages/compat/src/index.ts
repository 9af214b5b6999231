export { addNodeModules } from './engine/add-node-modules.ts'
export { checkTemplates, templateFile } from './engine/check-templates.ts'
export {
  afterHashing,
  builtAssets,
  putAsset,
  type Compilation,
  type Compiler,
} from './engine/compiler.ts'
export { minimizersOf } from './engine/minimizers-of.ts'
export { quietSass } from './engine/quiet-sass.ts'
export { redirectRequires, serviceFolder, type StandIn } from './engine/redirect-requires.ts'
export { translateTerser } from './engine/translate-terser.ts'
export { upgradeWebpack4 } from './engine/upgrade-webpack4.ts'
export { needsWebpack, webpackStandIn } from './engine/webpack-stand-in.ts'
export { importFile, type ImportSetting } from './files/import-file.ts'
export { loadFailure } from './files/load-failure.ts'
export { readJson5 } from './files/read-json5.ts'
export { defaultExport, requireFile } from './files/require-file.ts'
export { runJest, withoutServiceFlags } from './jest/run-jest.ts'
export {
  expectPackages,
  hasVersion,
  installedVersion,
  moduleFrom,
  ownModule,
  ownPath,
  requireIn,
} from './modules/find-modules.ts'
export { findFreePort, portVariable } from './serve/choose-port.ts'
export { idleWorker, pathOf } from './serve/idle-worker.ts'
export { proxyPattern } from './serve/proxy-pattern.ts'
export { upgradeDevServer } from './serve/upgrade-dev-server.ts'
export { warnOfExposure } from './serve/warn-of-exposure.ts'
export { toFlagKey, withNumbers } from './values/flag-names.ts'
export { mergeConfig, mergeValues } from './values/merge-config.ts'
export type { Callback, Settings } from './values/settings.ts'
