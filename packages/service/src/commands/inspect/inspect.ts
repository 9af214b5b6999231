import { divertStdout } from '../../core/command-line/divert-stdout.ts'
import type { ServicePlugin } from '../../core/types/plugin-api.ts'

export const inspectPlugin: ServicePlugin = (api) => {
  const help = {
    description: 'Print the resolved config',
    usage: 'tool-service inspect [path...] [options]',
    options: {
      '--rule <name>': 'Print one module rule',
      '--rules': 'List the names of the module rules',
      '--plugin <name>': 'Print one bundler plugin',
      '--plugins': 'List the names of the bundler plugins',
      '--why [path]': 'List who set a value, with file, line, old and new value',
      '--env': 'List the env variables, and the file that each came from',
      '--verbose': 'Print long functions in full',
      '--json': 'Print JSON',
    },
    details: 'A path picks a part of the config: output.path, resolve.alias, module.rules.svg.',
  }
  api.registerCommand('inspect', help, async (args) => {
    const { runInspect } = await import('./run-inspect.ts')
    const text = await divertStdout(() => runInspect(api, args))
    process.stdout.write(`${text}\n`)
  })
}
