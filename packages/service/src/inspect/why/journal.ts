import { isBuiltIn } from '../../plugins/blame.ts'
import type { Owner } from '../../plugins/registry.ts'
import type { Project } from '../../project/project.ts'
import type { PluginAPI } from '../../types/plugin-api.ts'
import { callSite, type Site } from './call-site.ts'
import { differences, snapshot } from './compare-values.ts'

/** The project's options, before and after a plugin changed them. */
export interface OptionsEdit {
  plugin: string
  site?: Site
  old: unknown
  new: unknown
}

/** What `--why` has to note while the plugins run. No other command keeps one. */
export interface Journal {
  project: Project
  /** The options as the user's config gave them. */
  given: unknown
  edits: OptionsEdit[]
  /** The call that registered each thing. */
  sites: Map<Owner, Site | undefined>
  /** Makes a plugin's API report to the journal. */
  watch: (api: PluginAPI) => void
  /** Puts changes to the options since the last note down to a plugin. */
  note: (plugin: string, site?: Site) => void
}

const WATCHED = /^(register|configure|chainWebpack|modifyUserConfig|onHook)/

/** By the context of the project that each was kept for. */
export const journals: WeakMap<object, Journal> = new WeakMap()

export function startJournal(project: Project): Journal {
  const { registry, options } = project
  let last = snapshot(options)
  const sites: Journal['sites'] = new Map()
  const edits: OptionsEdit[] = []

  function note(plugin: string, site?: Site): void {
    const now = snapshot(options)
    if (differences(last, now).length > 0) edits.push({ plugin, site, old: last, new: now })
    last = now
  }

  function watch(api: PluginAPI): void {
    const members = api as unknown as Record<string, (...args: unknown[]) => unknown>
    for (const [name, member] of Object.entries(members).filter(([key]) => WATCHED.test(key))) {
      members[name] = function watched(...args) {
        const site = callSite(watched, isBuiltIn({ plugin: api.id }))
        note(api.id)
        member(...args)
        note(api.id, site)
        const { tasks, configKeys, cliOptions, chainSteps, rawSteps, listeners } = registry
        for (const list of [tasks, configKeys, cliOptions, chainSteps, rawSteps, listeners]) {
          for (const { owner } of list.values()) if (!sites.has(owner)) sites.set(owner, site)
        }
      }
    }
  }

  const journal = { project, given: last, edits, sites, watch, note }
  journals.set(project.context, journal)
  return journal
}
