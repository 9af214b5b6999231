export { lowest, startsBelow } from './ranges.ts'
