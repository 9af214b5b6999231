import { codeOf, isRecord, messageOf, parseJson } from '@tool/shared-utils'
import type { Context } from '../context.ts'
import { OFFICIAL_FEATURES } from '../features/official-features.ts'
import { collectQuestions } from '../features/prompt-module.ts'
import { runManager } from '../package-managers/run-manager.ts'
import { isAddable, isOfficial } from './plugin-spec.ts'

export interface PluginSearch {
  plugins: { name: string; description: string; official: boolean; version?: string }[]
  /** Why the registry's plugins are missing from the list, if they are. */
  failure?: string
}

async function searchRegistry(context: Context, query: string): Promise<PluginSearch['plugins']> {
  // Only npm has a search command.
  const args = ['search', '--json', '--searchlimit=100', '--fetch-retries=0', '--']
  const words = [`tool-plugin-${query}`]
  const printed = await runManager(context, 'npm', [...args, ...words], { cwd: context.cwd })
  const found = [parseJson(printed, 'The search result')].flat().filter(isRecord)
  return found.flatMap(({ name, description, version }) => {
    // Anybody could register the official scope, so the registry does not speak for it.
    if (typeof name !== 'string' || !isAddable(name) || isOfficial(name)) return []
    const text = typeof description === 'string' ? description : ''
    return { name, description: text, official: false, version: String(version) }
  })
}

/** The official plugins that match, and for a query that is not blank, those of the registry too. */
export async function searchPlugins(context: Context, query = ''): Promise<PluginSearch> {
  const word = query
    .trim()
    .toLowerCase()
    .replace(/^tool-plugin-/, '')
  const official = collectQuestions(OFFICIAL_FEATURES)
    .features.map(({ value, description = '' }) => ({
      name: `@tool/plugin-${value}`,
      description,
      official: true,
    }))
    .filter(({ name, description }) => `${name} ${description}`.toLowerCase().includes(word))
  try {
    return { plugins: [...official, ...(word ? await searchRegistry(context, word) : [])] }
  } catch (error) {
    if (codeOf(error) === 'CANCELLED') throw error
    return { plugins: official, failure: messageOf(error) }
  }
}
