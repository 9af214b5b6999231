import os from 'node:os'
import path from 'node:path'
import type { Answers, ConvertedPreset } from '@tool/generator-api'
import { isRecord, readJsonObject, ToolError } from '@tool/shared-utils'
import { PRESET_CONFIGS } from '../host/generator/load-guest.ts'
import { COUNTERPARTS, isOfficialPlugin, isPlugin, toShortPluginId } from '../host/plugin-names.ts'

const LINT_CONFIGS: Record<string, string> = {
  base: 'recommended',
  standard: 'standard',
  prettier: 'prettier',
}

/**
 * The answers that need no note to the user, by plugin: they are mapped, or change nothing here.
 */
const KNOWN: Record<string, string[]> = {
  router: ['historyMode'],
  eslint: ['config', 'lintOn'],
  typescript: ['useTsWithBabel'],
}

function toAnswers(name: string, given: Answers, notes: string[]): Answers {
  if (name === 'router') return { history: Boolean(given.historyMode) }
  if (name === 'vuex') return { library: 'vuex' }
  if (name !== 'eslint') return {}
  const { config = 'base', lintOn = [] } = given as { config?: string; lintOn?: unknown }
  const mapped = Object.hasOwn(LINT_CONFIGS, config) && LINT_CONFIGS[config]
  if (!mapped) notes.push(`The ESLint config "${config}" has no counterpart. "standard" is used.`)
  return { config: mapped || 'standard', lintOn }
}

/** tool's plugin and answers for an official Vue CLI plugin. What differs goes into `notes`. */
function convertOfficial(name: string, given: Answers, notes: string[]): Record<string, Answers> {
  const id = `@vue/cli-plugin-${name}`
  const own = Object.hasOwn(COUNTERPARTS, name) && COUNTERPARTS[name]
  if (!own) {
    notes.push(`${id} has no counterpart, and is left out.`)
    return {}
  }
  if (/^(unit|e2e)-/.test(name)) notes.push(`${id} is replaced by the plugin ${own}.`)
  const known = ['prompts', 'version', ...(KNOWN[name] ?? [])]
  for (const [key, value] of Object.entries(given)) {
    if (value && !known.includes(key))
      notes.push(`"${key}" of ${id} has no counterpart, and is left out.`)
  }
  // SWC does what Vue CLI's Babel preset did.
  if (name === 'babel') return {}
  return { [own]: given.prompts ? { prompts: true } : toAnswers(name, given, notes) }
}

/** A preset that `vue create` has saved in ~/.vuerc. */
export function findSavedPreset(name: string, env: NodeJS.ProcessEnv): unknown {
  const home = (process.platform === 'win32' ? env.USERPROFILE : env.HOME) || os.homedir()
  const presets = readJsonObject(env.VUE_CLI_CONFIG_PATH || path.join(home, '.vuerc'))?.presets
  if (!isRecord(presets) || !Object.hasOwn(presets, name)) return undefined
  // The version marks it as Vue CLI's, whatever else it holds.
  return { vueVersion: '2', ...(presets[name] as object) }
}

const OWN_KEYS = ['vueVersion', 'cssPreprocessor', 'router', 'routerHistoryMode', 'vuex', 'configs']
const SHARED_KEYS = ['plugins', 'useConfigFiles', 'bare']

const PREPROCESSORS = new Map([
  ['sass', 'sass'],
  ['dart-sass', 'sass'],
  ['node-sass', 'sass'],
  ['less', 'less'],
  ['stylus', 'stylus'],
])

const invalid = (problem: string): Error =>
  new ToolError(`In this Vue CLI preset, ${problem}.`, {
    code: 'BAD_PRESET',
    hint: 'Correct the preset.',
  })

/** A preset that names one of tool's plugins is tool's, even if it names Vue CLI plugins too. */
function isVuePreset(preset: Answers): boolean {
  const names = Object.keys(isRecord(preset.plugins) ? preset.plugins : {})
  if (names.some(isOfficialPlugin)) return true
  const hasOwnKey = OWN_KEYS.some((key) => key in preset)
  return (
    names.every((name) => isPlugin(name) || name === '@vue/cli-service') &&
    (hasOwnKey || names.length > 0)
  )
}

/** The plugins of a preset, with those that the flags of Vue CLI 3 stand for. */
function listPlugins({ plugins = {}, router, routerHistoryMode, vuex }: Answers) {
  if (!isRecord(plugins)) throw invalid('"plugins" must be an object')
  return Object.entries({
    ...(Boolean(router) && { '@vue/cli-plugin-router': { historyMode: routerHistoryMode } }),
    ...(Boolean(vuex) && { '@vue/cli-plugin-vuex': {} }),
    ...plugins,
  }).map(([id, answers]) => {
    if (answers !== null && !isRecord(answers)) throw invalid(`"plugins.${id}" must be an object`)
    return [id, (answers ?? {}) as Answers] as const
  })
}

/** A Vue CLI preset as one of tool's, or nothing for any other value. */
export function convertPreset(preset: unknown): ConvertedPreset | undefined {
  if (!isRecord(preset) || !isVuePreset(preset)) return undefined
  const { vueVersion = '2', cssPreprocessor, configs = {}, useConfigFiles = false, bare } = preset
  if (!['2', '3', 2, 3].includes(vueVersion as string))
    throw invalid('"vueVersion" must be "2" or "3"')
  if (!isRecord(configs)) throw invalid('"configs" must be an object')

  const notes = Object.keys(preset)
    .filter((key) => ![...OWN_KEYS, ...SHARED_KEYS].includes(key))
    .map((key) => `"${key}" of the preset has no counterpart, and is left out.`)
  const plugins: Record<string, Answers> = { vue: { vueVersion: String(vueVersion) } }
  for (const [id, answers] of listPlugins(preset)) {
    if (isOfficialPlugin(id))
      Object.assign(plugins, convertOfficial(toShortPluginId(id), answers, notes))
    else if (id !== '@vue/cli-service') plugins[id] = answers
  }
  if (cssPreprocessor) {
    const preprocessor = PREPROCESSORS.get(cssPreprocessor as string)
    if (!preprocessor)
      throw invalid(`"cssPreprocessor" must be one of ${[...PREPROCESSORS.keys()].join(', ')}`)
    plugins.css = { preprocessor }
  }

  const { eslintConfig, jest, ...kept } = configs
  if (eslintConfig)
    notes.push('"configs.eslintConfig" is left out. Put its rules in eslint.config.js.')
  if (jest) notes.push('"configs.jest" is left out, as unit tests run on Vitest.')
  if (kept.babel) plugins.babel = {}
  // A plugin or config that was written for webpack may need it, which only a build would show.
  if (kept.vue || Object.keys(plugins).some(isPlugin)) {
    notes.push(
      'The project builds with webpack, as the preset was written for it. To try Rspack: tool add rspack',
    )
  } else plugins.rspack ??= {}
  const answers = Object.keys(kept).length > 0 ? { [PRESET_CONFIGS]: kept } : undefined
  return { preset: { plugins, useConfigFiles, bare }, answers, notes }
}
