import type { Chain } from '@tool/service'

/** The minimizers of a chain, which its types hide. A chain before version 6 has no such list. */
export const minimizersOf = ({ optimization }: Chain): Chain['plugins'] =>
  (optimization as unknown as { minimizers: Chain['plugins'] }).minimizers
