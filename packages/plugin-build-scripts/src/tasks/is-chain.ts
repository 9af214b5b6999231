import type { Chain } from '@tool/service'

/** True for a whole chain from any copy of webpack-chain, and not for a rule or other part. */
export const isChain = (value: unknown): value is Chain =>
  typeof value === 'object' && value !== null && 'toConfig' in value && 'entryPoints' in value
