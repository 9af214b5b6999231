import {
  codeOf,
  detectPackageManager,
  findProjectRoot,
  isOfficial,
  isRecord,
  messageOf,
  parseJson,
} from '@tool/shared-utils'
import type { PackageManager } from '@tool/shared-utils'
import { isAddable } from '../../plugins/plugin-spec.ts'
import type { Context } from '../../system/context.ts'
import { configuredRegistry, registrySetting } from '../../system/package-managers/registries.ts'
import { runManager } from '../../system/package-managers/run-manager.ts'
import { withScratchProject } from '../../system/package-managers/scratch-project.ts'
import { collectQuestions, OFFICIAL_FEATURES } from '../create/official-features.ts'

/** What `searchPlugins` found. */
export interface PluginSearch {
  /** The official ones first. Only those of a registry have a version. */
  plugins: { name: string; description: string; official: boolean; version?: string }[]
  /** Why the registry's plugins are missing from the list, if they are. */
  failure?: string
}

// Yarn prints this when it has no setting of its own, so npm's settings are as good.
const YARN_DEFAULT = 'https://registry.yarnpkg.com'

/** The registry to ask, where npm would not choose it by itself. Its search knows no scopes. */
async function otherRegistry(context: Context, manager: PackageManager, scope?: string) {
  const scoped = scope && (await registrySetting(context, 'npm', `${scope}:registry`))
  if (scoped || manager !== 'yarn') return scoped
  const own = await configuredRegistry(context, manager)
  return own?.startsWith(YARN_DEFAULT) ? undefined : own
}

async function searchRegistry(context: Context, query: string): Promise<PluginSearch['plugins']> {
  const [, scope, name = ''] = /^(?:(@[\w.~-]+)\/?)?(?:tool-plugin-)?(.*)$/s.exec(query) ?? []
  const root = findProjectRoot(context.cwd) ?? context.cwd
  const manager = (await detectPackageManager(root)) ?? 'npm'
  const printed = await withScratchProject(manager, root, async (cwd) => {
    const registry = await otherRegistry({ ...context, cwd }, manager, scope)
    // Only npm has a search command.
    const args = [
      ...['search', '--json', '--searchlimit=100', '--fetch-retries=0'],
      ...(registry ? [`--registry=${registry}`] : []),
      ...['--', `${scope ? `${scope}/` : ''}tool-plugin-${name}`],
    ]
    return runManager(context, 'npm', args, { cwd })
  })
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
