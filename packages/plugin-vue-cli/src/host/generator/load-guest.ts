import type {
  Answers,
  Choice,
  Generator,
  GeneratorAPI,
  Guest,
  GuestEntries,
  Prompt,
} from '@tool/generator-api'
import { ToolError, type Manifest } from '@tool/shared-utils'
import { findGuestEntry, requireGuest } from '../modules/require-guest.ts'
import { guestSources, undeclaredPackages } from '../modules/undeclared-packages.ts'
import {
  allDependencies,
  COUNTERPARTS,
  isOfficialPlugin,
  toShortPluginId,
} from '../plugin-names.ts'
import { createGeneratorApi } from './create-generator-api.ts'
import { hookFs, withPlannedFs } from './planned-fs.ts'

type Field = (...args: unknown[]) => unknown

/** A question of inquirer, up to version 8. */
export interface OldPrompt {
  name: string
  type?: string
  [field: string]: unknown
}

const TYPES = ['confirm', 'password', 'checkbox', 'list']

/** Answers with inquirer's nesting: `a.b` becomes `{ a: { b } }`. */
export function nestAnswers(flat: Answers): Answers {
  const nested: Answers = {}
  for (const [name, value] of Object.entries(flat)) {
    const keys = name.split('.')
    const last = keys.pop() ?? ''
    const step = (at: Answers, key: string): Answers => (at[key] = { ...(at[key] as object) })
    keys.reduce(step, nested)[last] = value
  }
  return nested
}

/** A field's value. A function may give it as a promise, or to the callback of `this.async()`. */
function evaluate(field: unknown, ...args: unknown[]): Promise<unknown> {
  if (typeof field !== 'function') return Promise.resolve(field)
  return new Promise((resolve, reject) => {
    let waits = false
    const done = (error: unknown, value: unknown): void => {
      if (error instanceof Error) reject(error)
      else resolve(error ?? value)
    }
    const result = (field as Field).apply({ async: () => ((waits = true), done) }, args)
    if (!waits) resolve(result)
  })
}

function toChoices(listed: unknown): Choice[] {
  return ((listed ?? []) as unknown[]).flatMap((item): Choice[] => {
    if (typeof item !== 'object' || item === null) return [{ name: String(item), value: item }]
    const choice = item as Partial<Choice> & { type?: string; disabled?: unknown }
    if (choice.type === 'separator' || (choice.disabled && !choice.checked)) return []
    const { name, description, checked } = choice
    return [{ name, description, checked, value: 'value' in choice ? choice.value : name }]
  })
}

function convertPrompt(old: OldPrompt): Prompt {
  const given = old.type?.toLowerCase() ?? 'input'
  const chosen =
    old.choices && given !== 'input' ? (/checkbox/.test(given) ? 'checkbox' : 'list') : 'input'
  const type = (TYPES.includes(given) ? given : chosen) as Prompt['type']
  const field = (name: string, answers: Answers) => evaluate(old[name], nestAnswers(answers))
  function filter(value: unknown, answers: Answers): unknown {
    const typed = given === 'number' ? Number(value) : value
    return old.filter ? evaluate(old.filter, typed, nestAnswers(answers)) : typed
  }
  return {
    name: old.name,
    type,
    when: old.when === undefined ? undefined : (answers) => field('when', answers),
    message: async (answers) =>
      ((await field('message', answers)) as string | undefined) ?? old.name,
    choices: async (answers) => toChoices(await field('choices', answers)),
    async default(answers) {
      const value = (await field('default', answers)) as string | undefined
      // What inquirer answers when only Enter is pressed.
      return (
        value ??
        (type === 'confirm' ? true : given === 'input' || type === 'password' ? '' : undefined)
      )
    },
    async validate(value, answers) {
      if (given === 'number' && Number.isNaN(Number(value))) return 'Give a number.'
      if (!old.validate) return true
      const verdict = await evaluate(
        old.validate,
        await filter(value, answers),
        nestAnswers(answers),
      )
      return verdict as boolean | string
    },
    filter,
  }
}

/** A Vue CLI plugin's `prompts` entry as tool's prompts. */
export async function convertPrompts(entry: unknown, pkg: object): Promise<Prompt[]> {
  // Prompt types that a plugin registers are asked as the nearest built-in type.
  const inquirer = { registerPrompt() {} }
  let prompts = await evaluate(entry, pkg, inquirer)
  const { getPrompts } = (prompts ?? {}) as { getPrompts?: Field }
  if (getPrompts) prompts = await getPrompts.call(prompts, pkg, inquirer)
  const list = [prompts ?? []].flat() as OldPrompt[]
  return list.filter((prompt) => prompt?.name !== undefined).map(convertPrompt)
}

const SEARCHES_FOR_CHAIN = /createApp\\?\(App\\?\)/
const STEPS =
  /^const app = createApp\(App\);?\n+((?:app\.use\(\w+\);?\n+)*)app(\.mount\('#app'\);?\n*)$(?![^])/m

/**
 * Some generators search the entry for Vue CLI's `createApp(App).use(x).mount('#app')`. For them,
 * an entry that does just that in several statements is written as the one chain.
 */
export function chainEntry({ tree, entryFile }: GeneratorAPI, dir: string): void {
  if (!guestSources(dir, ['generator']).some((code) => SEARCHES_FOR_CHAIN.test(code))) return
  const source = tree.read(entryFile)
  if (source === undefined || !STEPS.test(source)) return
  const chain = (_: string, uses: string, mount: string): string =>
    `createApp(App)${uses.replace(/^app|;?\n+(app)?/g, '')}${mount}`
  tree.write(entryFile, source.replace(STEPS, chain))
}

type Call = (api: object, options: Answers, rootOptions: object, last: unknown) => unknown
type Entry = Call & { hooks?: Call; after?: string | string[] }

/** The answer that carries the `configs` of a preset to its generator. */
export const PRESET_CONFIGS = '$configs'

function refuseOfficial(id: string): never {
  const own = COUNTERPARTS[toShortPluginId(id)]
  const hint = own
    ? `Run: tool add ${own}`
    : 'tool builds with webpack 5 or Rspack, and does not need it.'
  throw new ToolError(`${id} works with Vue CLI only.`, { code: 'NOT_A_PLUGIN', hint })
}

/** package.json as plugins expect it, with Vue in `dependencies` even before `create` has added it. */
function withVue(pkg: Manifest, answered: Record<string, Answers>): Manifest {
  const chosen = String(answered['@tool/plugin-vue']?.vueVersion) === '2' ? '^2.7.16' : '^3.5.0'
  const dependencies = { vue: allDependencies(pkg).vue ?? chosen, ...pkg.dependencies }
  return structuredClone({ devDependencies: {}, ...pkg, dependencies })
}

/** The generator, prompts and migrator of a Vue CLI plugin or preset, as tool runs them. */
export function loadGuest(guest: Guest): GuestEntries {
  const { id, dir, root } = guest
  if (isOfficialPlugin(id)) return { generator: () => refuseOfficial(id) }
  hookFs()
  function load(name: string): unknown {
    const file = dir && findGuestEntry(dir, name)
    return file ? requireGuest({ ...guest, dir }, file) : undefined
  }

  function loadEntry(name: string): Entry | undefined {
    const entry = load(name) as Entry | undefined
    if (entry === undefined || typeof entry === 'function') return entry
    throw new ToolError(`The plugin's ${name} is not a function.`, {
      code: 'BAD_PLUGIN',
      hint: 'Report this to its author.',
    })
  }

  const adapt =
    (getEntry: () => Entry | undefined): Generator =>
    async (api, { [PRESET_CONFIGS]: configs, ...answers }, own) => {
      const options = nestAnswers(answers)
      if (dir && id !== 'preset') {
        const undeclared = Object.entries(
          undeclaredPackages(dir, ['main', 'generator', 'migrator']),
        )
        api.extendPackage((pkg) => {
          const lacking = undeclared.filter(([name]) => !allDependencies(pkg)[name])
          return lacking.length > 0 ? { devDependencies: Object.fromEntries(lacking) } : {}
        })
      }
      const { vueApi, rootOptions, pluginIds, finish } = createGeneratorApi(
        guest,
        api,
        options,
        own,
      )
      if (configs) vueApi.extendPackage(configs as Answers)
      if (dir && !('fromVersion' in api)) chainEntry(api, dir)
      const entry = getEntry()
      await withPlannedFs(root, api.tree, async () => {
        await entry?.(vueApi, options, rootOptions, api.invoking)
        await entry?.hooks?.(vueApi, options, rootOptions, pluginIds)
        await finish()
      })
    }

  const generator = loadEntry('generator')
  return {
    generator: adapt(() => generator),
    migrator:
      dir && findGuestEntry(dir, 'migrator') ? adapt(() => loadEntry('migrator')) : undefined,
    prompts: async (pkg, answered) => convertPrompts(load('prompts'), withVue(pkg, answered)),
    after: [generator?.after ?? []].flat(),
  }
}
