/** Flags by camelCase name (`--no-x` gives `x: false`), and the other words in `_`. */
export interface CommandArgs {
  /** The words that are not flags. */
  _: string[]
  [flag: string]: unknown
}

/** What `help` shows for a command, and how its command line is read. */
export interface CommandHelp {
  /** One line for the list of commands. */
  description?: string
  /** Default: `tool-service <name> [options]`. */
  usage?: string
  /**
   * Help text by flag: `--open`, `--no-fix`, `--port <number>` or `--format [name]`.
   * A command that lists its options refuses all others, unless it sets `passthrough`.
   */
  options?: Record<string, string>
  /** Accepts flags that are not listed, for a command that hands them to another program. */
  passthrough?: boolean
  /** Text shown below the options. */
  details?: string
  /** Other names for the command. They share its item in `defaultModes`. */
  aliases?: string[]
}

/** Runs a command. `rawArgs` are the words after its name. A returned number is the exit code. */
export type CommandHandler = (
  args: CommandArgs,
  rawArgs: string[],
) => number | void | Promise<number | void>

/** Runs in the place of a command. `next` runs the command, with the same or other arguments. */
export type CommandWrapper = (
  args: CommandArgs,
  rawArgs: string[],
  next: (args?: CommandArgs) => Promise<number | void>,
) => number | void | Promise<number | void>

/** A command as `api.listCommands` describes it, with the flags that plugins added. */
export interface CommandInfo extends CommandHelp {
  /** The command's own name. */
  name: string
}
