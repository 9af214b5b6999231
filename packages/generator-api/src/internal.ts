export { diskView } from './files/disk-view.ts'
