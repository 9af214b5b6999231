import type { CommandArgs } from '../types/commands.ts'

/** Gives `args` other contents. Plugins hold on to that object, so it is changed in place. */
export function replaceArgs(args: CommandArgs, given: Partial<CommandArgs>): CommandArgs {
  const contents = { _: [], ...given }
  for (const key of Object.keys(args)) delete args[key]
  return Object.assign(args, contents)
}
