import type { Answers, Prompt } from '@tool/generator-api'
import type { UiPlugin } from '../types/ui-api.ts'

const input = (name: string, message: string, description: string, pattern?: RegExp): Prompt => ({
  name,
  message,
  description,
  validate: (value) => !value || !pattern || pattern.test(value as string) || 'That is not valid.',
})
const toggle = (name: string, message: string): Prompt => ({ name, message, type: 'confirm' })
const MODE = input('mode', 'Mode', 'Picks the env files. Blank: as the script has it.', /^[\w.-]+$/)

/** Options are added to the end of a script, so the command has to be its last. */
const lastCommand = (names: string): RegExp =>
  new RegExp(`\\btool-service (${names})(\\s[^&|;]*)?$`)

/** The options of the service's own commands. Each prompt is named for its flag. */
export const serviceTasks: UiPlugin = ({ describeTask }) => {
  const describe = (names: string, description: string, prompts: Prompt[]): void =>
    describeTask({
      match: lastCommand(names),
      description,
      prompts,
      onBeforeRun: ({ answers, args }) => args.push(...toFlags(prompts, answers)),
    })
  describe('serve|start', 'Starts the dev server, with hot updates', [
    MODE,
    input('port', 'Port', 'Blank: the first free one.', /^\d{1,5}$/),
    toggle('open', 'Open the app in a browser'),
  ])
  describe('build', 'Builds the app for production', [
    MODE,
    input('dest', 'Output folder', 'Blank: as the config has it.'),
    toggle('watch', 'Build again after each edit'),
  ])
}

function toFlags(prompts: Prompt[], answers: Answers): string[] {
  return prompts.flatMap(({ name }) => {
    const answer = answers[name]
    if (typeof answer === 'string' && answer) return `--${name}=${answer}`
    return answer === true ? `--${name}` : []
  })
}
