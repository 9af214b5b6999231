export { ownPath } from './modules/own-files.ts'
