import { createRequire } from 'node:module'

/** Finds a built file of this package, or one of its dependencies. */
export const resolveOwn: (request: string) => string = createRequire(import.meta.url).resolve
