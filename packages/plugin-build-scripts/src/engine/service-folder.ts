import { createRequire } from 'node:module'
import path from 'node:path'

/** Where the service is installed, and so where its webpack and SWC are found. */
export const serviceFolder: string = path.dirname(
  createRequire(import.meta.url).resolve('@tool/service/package.json'),
)
