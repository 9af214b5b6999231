import path from 'node:path'
import {
  blamePlugin,
  codeOf,
  findPluginEntry,
  hostOf,
  importPluginModule,
  isOfficial,
  ToolError,
  type Manifest,
  type PluginEntryName,
  type PluginModule,
  type PluginRelations,
} from '@tool/shared-utils'
import type { GuestEntries } from '../api/plugin-host.ts'
import type { Prompt } from '../api/prompts.ts'
import type { Answers, Generator, Migrator } from '../api/types.ts'
import type { Code, Target } from '../plan/types.ts'
import { askPrompts } from '../prompts/ask-prompts.ts'
import type { Prompter } from '../prompts/prompter.ts'

/** A plugin's package on this machine. */
interface Location {
  id: string
  dir: string
  /** What its host made of a package for another tool. Its own files are then not read. */
  hosted?: GuestEntries
}

async function importEntry(
  { id, dir }: Location,
  entry: PluginEntryName,
): Promise<(PluginModule & { file: string }) | undefined> {
  const file = findPluginEntry(dir, entry)
  return file ? { ...(await importPluginModule(id, file)), file } : undefined
}

async function loadCode<Entry>(
  plugin: Location,
  entry: 'generator' | 'migrator',
): Promise<Code<Entry> | undefined> {
  if (plugin.hosted) {
    const run = plugin.hosted[entry] as Entry | undefined
    return run && { run, dir: plugin.dir }
  }
  const module = await importEntry(plugin, entry)
  if (!module) return undefined
  if (typeof module.value === 'function') {
    return { run: module.value as Entry, dir: path.dirname(module.file) }
  }
  throw new ToolError(`The plugin's ${entry} is not a function.`, {
    code: 'BAD_PLUGIN',
    plugin: plugin.id,
    file: module.file,
    hint: 'Write: export default (api, options) => { … }',
  })
}

/** The generator, followed by the `hooks` function that Vue CLI plugins export beside it. */
export async function loadGenerator(plugin: Location): Promise<Code<Generator> | undefined> {
  const code = await loadCode<Generator>(plugin, 'generator')
  if (!code || plugin.hosted) return code
  const { hooks } = { ...code.run, ...(await importEntry(plugin, 'generator'))?.named } as {
    hooks?: unknown
  }
  if (typeof hooks !== 'function') return code
  const run: Generator = async (...args) => {
    await code.run(...args)
    await (hooks as Generator)(...args)
  }
  return { ...code, run }
}

export const loadMigrator = (plugin: Location): Promise<Code<Migrator> | undefined> =>
  loadCode(plugin, 'migrator')

/** What a plugin declares about others, on its generator or on its service entry. */
export async function loadRelations(plugin: Location): Promise<Required<PluginRelations>> {
  const host = hostOf(plugin.id)
  if (host || plugin.hosted) {
    return { after: plugin.hosted?.after ?? [], before: [], requires: host ? [host] : [] }
  }
  const modules = [
    await importEntry(plugin, 'generator'),
    // A service entry may import what only the project's install will bring.
    isOfficial(plugin.id) ? undefined : await importEntry(plugin, 'main').catch(() => undefined),
  ]
  const all = (key: keyof PluginRelations): string[] => [
    ...new Set(modules.flatMap((module) => module?.[key] ?? [])),
  ]
  return { after: all('after'), before: all('before'), requires: all('requires') }
}

async function loadPrompts(
  plugin: Location,
  manifest: Manifest,
  answered: Record<string, Answers> = {},
): Promise<Prompt[]> {
  if (plugin.hosted) {
    const blame = (error: unknown) => Promise.reject(blamePlugin(plugin.id, error))
    return (await plugin.hosted.prompts?.(manifest, answered).catch(blame)) ?? []
  }
  const module = await importEntry(plugin, 'prompts')
  if (!module) return []
  const { named, value } = module
  const entry = named.getPrompts ?? value ?? named.prompts
  let prompts = entry
  try {
    if (typeof entry === 'function') {
      prompts = await (entry as (manifest: Manifest) => unknown).call(value, manifest)
    }
  } catch (error) {
    throw blamePlugin(plugin.id, error)
  }
  if (Array.isArray(prompts)) return prompts as Prompt[]
  throw new ToolError("The plugin's prompts are not a list.", {
    code: 'BAD_PLUGIN',
    plugin: plugin.id,
    file: module.file,
    hint: 'Export an array, a function that returns one, or getPrompts.',
  })
}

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
