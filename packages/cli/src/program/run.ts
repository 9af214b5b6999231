import type { Context } from '../context.ts'

/** Gives a command its context, and prints its failure or, with `json`, its result. */
export type Run = (
  command: (context: Context) => Promise<unknown>,
  flags?: { json?: boolean },
) => Promise<void>

/** A command's options as commander parses them. `--json` belongs to the bin. */
export type Flags<Options> = Options & { json?: boolean }
