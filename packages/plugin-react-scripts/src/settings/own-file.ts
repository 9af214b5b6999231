import { createRequire } from 'node:module'

/** A package that this plugin depends on, or a file of its `dist/`, where all its chunks lie. */
export const ownFile = (request: string): string => createRequire(import.meta.url).resolve(request)
