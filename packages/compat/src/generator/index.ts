// Generators run before the install, so nothing in this folder imports more than types.
export { editManifest, type ManifestEditor } from './edit-manifest.ts'
export { DEV_SERVER_RANGE, lowest, startsBelow, WEBPACK_RANGE } from './ranges.ts'
export { removeNodeSass, replaceNodeSass } from './replace-node-sass.ts'
export { SERVICE_FILE, type OldProgram } from './rewrite-command.ts'
export { rewriteCommands, rewriteScripts } from './rewrite-scripts.ts'
