import { createHash } from 'node:crypto'

/** The name under which content is stored. */
export const contentHash = (content: Uint8Array | string): string =>
  createHash('sha256').update(content).digest('hex').slice(0, 20)
