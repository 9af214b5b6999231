// Generators run before the install, so nothing in this folder imports more than types.
export {
  editManifest,
  removeNodeSass,
  replaceNodeSass,
  type ManifestEditor,
} from './edit-manifest.ts'
export { DEV_SERVER_RANGE, lowest, startsBelow, WEBPACK_RANGE } from './ranges.ts'
export {
  rewriteCommands,
  rewriteScripts,
  SERVICE_FILE,
  type OldProgram,
} from './rewrite-scripts.ts'
