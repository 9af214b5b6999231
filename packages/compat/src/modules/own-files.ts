import { createRequire } from 'node:module'

/** A dependency of the plugin that this is bundled into, or a file of its `dist/`. */
export const ownPath = (request: string): string => createRequire(import.meta.url).resolve(request)
