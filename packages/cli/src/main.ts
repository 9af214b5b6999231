import { CommanderError } from 'commander'
import { createProgram } from './bin/program.ts'

export interface MainOptions {
  /** The tarballs of the official packages, in the self-contained form. */
  packsDir?: string
}

async function presetProblem(name: string): Promise<string | undefined> {
  const { findPresetProblem } = await import('./commands/create/find-preset.ts')
  return findPresetProblem({ cwd: process.cwd(), env: process.env }, name)
}

/** Runs the process's command line and sets its exit code. Each command loads when it runs. */
export async function main({ packsDir }: MainOptions = {}): Promise<void> {
  const argv = process.argv.slice(2)
  const loadRunner = () => import('./bin/run-in-terminal.ts')
  const program = createProgram(async (command, { json = false } = {}) => {
    const { runInTerminal } = await loadRunner()
    await runInTerminal(command, { json, packsDir })
  })
  try {
    await program.parseAsync(argv.length > 0 ? argv : ['--help'], { from: 'user' })
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error
    if (error.exitCode === 0) return
    const { reportUsage } = await loadRunner()
    const create = program.commands.find((command) => command.name() === 'create')
    const lacksFolder = error.code === 'commander.missingArgument'
    const preset = lacksFolder ? create?.opts<{ preset?: string }>().preset : undefined
    const also = preset === undefined ? undefined : await presetProblem(preset)
    reportUsage(error.message, { json: argv.includes('--json'), also })
  }
}
