import type { RawConfig } from '../types/chain.ts'

const NODE_TARGET = /^((async-)?node|electron[\d.]*-(main|preload))/

export const isForNode = ({ target }: Pick<RawConfig, 'target'>): boolean =>
  [target].flat().some((name) => NODE_TARGET.test(String(name)))
