export { addNodeModules } from './engine/add-node-modules.ts'
export { checkTemplates, templateFile, upgradeWebpack4 } from './engine/upgrade-webpack4.ts'
export {
  afterHashing,
  builtAssets,
  putAsset,
  type Compilation,
  type Compiler,
} from './engine/compiler.ts'
export { minimizersOf, translateTerser } from './engine/minifiers.ts'
export { quietSass } from './engine/quiet-sass.ts'
export {
  needsWebpack,
  redirectRequires,
  serviceFolder,
  webpackStandIn,
  type StandIn,
} from './engine/redirect-requires.ts'
export { importFile, type ImportSetting } from './files/import-file.ts'
export { defaultExport, loadFailure, requireFile } from './files/require-file.ts'
export { readJson5 } from './files/read-json5.ts'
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
export { proxyPattern, upgradeDevServer, warnOfExposure } from './serve/upgrade-dev-server.ts'
export { toFlagKey, withNumbers } from './values/flag-names.ts'
export { mergeConfig, mergeValues, type Callback, type Settings } from './values/settings.ts'
