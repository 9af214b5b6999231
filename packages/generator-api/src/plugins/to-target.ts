import { blamePlugin, codeOf, type Manifest } from '@tool/shared-utils'
import type { Answers } from '../api/types.ts'
import type { Target } from '../plan/types.ts'
import { askPrompts } from '../prompts/ask-prompts.ts'
import type { Prompter } from '../prompts/prompter.ts'
import { loadGenerator, loadPrompts, loadRelations, type Location } from './load-plugin.ts'

export interface Interview {
  /** The project's package.json. */
  manifest: Manifest
  /** The answers of the plugins that the same command has asked already, by package name. */
  answered?: Record<string, Answers>
  /** Answers from flags or a preset. */
  given?: Answers
  /** The command's own flags. Each also answers a prompt of its name, if the plugin has one. */
  flags?: Answers
  /** The answers of an earlier run, and the names of those that were not recorded. */
  previous?: { answers: Answers; secrets?: readonly string[] }
  /** Asks again what `previous` answers. Otherwise only new questions are asked. */
  askAgain?: boolean
  prompter?: Prompter
}

/** Loads a plugin's generator and gets the answers to its prompts. */
export async function toTarget(
  source: Location & { version: string },
  interview: Interview,
): Promise<Target> {
  const { id, version } = source
  const { given = {}, previous, prompter } = interview
  const prompts = await loadPrompts(source, interview.manifest, interview.answered)
  const asksAgain = interview.askAgain && prompter
  // A password that is not given again keeps the value that the project's files have.
  const isKept = (name: string): boolean =>
    !asksAgain && given[name] === undefined && (previous?.secrets?.includes(name) ?? false)
  const earlier = Object.entries(previous?.answers ?? {})
  const asked = prompts.filter(({ name }) => !isKept(name))
  const isPrompt = (key: string): boolean => prompts.some(({ name }) => name === key)
  const flags = Object.entries(interview.flags ?? {}).filter(([key]) => isPrompt(key))

  let answers: Answers
  try {
    answers = await askPrompts(asked, {
      given: {
        ...Object.fromEntries(earlier.filter(([key]) => !isPrompt(key))),
        ...Object.fromEntries(flags),
        ...given,
      },
      previous: previous?.answers,
      prompter: prompter && {
        ask: (question) =>
          !asksAgain && previous?.answers[question.name] !== undefined
            ? Promise.resolve(question.default)
            : prompter.ask(question),
      },
    })
  } catch (error) {
    throw codeOf(error) === 'CANCELLED' ? error : blamePlugin(id, error)
  }
  const secrets = prompts
    .filter(({ name, type }) => type === 'password' && (name in answers || isKept(name)))
    .map(({ name }) => name)
  const relations = await loadRelations(source)
  const generator = await loadGenerator(source)
  return {
    id,
    version,
    answers,
    secrets,
    ...relations,
    generator,
    hooksOnce: Boolean(source.hosted),
  }
}
