import type { RawConfig } from '@tool/service'
import { readRules, usesFor, type Rule } from './match-rules.ts'

/** What tests share with the build, as plain data. */
export interface BuildSettings {
  root: string
  alias: Record<string, string | string[] | false>
  extensions: string[]
  /** Folders that bare imports are looked up in, besides node_modules. */
  modules: string[]
  /** Source code by name. */
  define: Record<string, string>
  baseUrl: string
  /** Options of the style compilers, by language. */
  styles: Record<string, object>
  rules: Rule[]
}

const STYLES = { scss: 'sass', sass: 'sass', less: 'less', styl: 'stylus' }

/** DefinePlugin reads a string as code, also inside an object. */
function toCode(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(toCode).join(',')}]`
  if (typeof value !== 'object' || value === null || value instanceof RegExp) return String(value)
  const fields = Object.entries(value).map(
    ([key, item]) => `${JSON.stringify(key)}:${toCode(item)}`,
  )
  return `{${fields.join(',')}}`
}

function readDefinitions({ plugins = [] }: RawConfig): Record<string, unknown> {
  const each = plugins.map((plugin) => {
    // Rspack's own plugins keep their arguments, and webpack's has a field.
    const { name, _args, definitions } = Object(plugin) as Record<string, unknown>
    return name === 'DefinePlugin' && Array.isArray(_args) ? (_args[0] as unknown) : definitions
  })
  return Object.assign({}, ...each) as Record<string, unknown>
}

function readStyles(rules: Rule[], root: string): BuildSettings['styles'] {
  const entries = Object.entries(STYLES).map(([language, compiler]) => {
    const uses = usesFor(rules, `${root}/src/a.${language}`, '')
    const use = uses.find(({ loader }) => loader.includes(`${compiler}-loader`))
    const { additionalData, [`${compiler}Options`]: own } = use?.options ?? {}
    // Vite puts no line break between this text and the file.
    const shared = typeof additionalData === 'string' && { additionalData: `${additionalData}\n` }
    return [language, { ...(own as object), ...shared }] as const
  })
  return Object.fromEntries(entries)
}

/** Reads the settings from a webpack or Rspack config, or from the first of several. */
export function readBuild(configs: RawConfig | RawConfig[]): BuildSettings {
  const [config = {}] = [configs].flat()
  const root = config.context ?? process.cwd()
  const { alias = {}, extensions = [], modules = [] } = config.resolve ?? {}
  const { 'process.env': env, 'import.meta.env': metaEnv, ...rest } = readDefinitions(config)
  const { BASE_URL = '"/"' } = Object(metaEnv ?? env) as { BASE_URL?: string }
  const definitions = Object.entries(rest).filter(([name]) => !name.startsWith('typeof '))
  const rules = readRules(config.module?.rules)
  return {
    root,
    alias: Array.isArray(alias)
      ? Object.fromEntries(alias.map((x) => [x.name + (x.onlyModule ? '$' : ''), x.alias]))
      : alias,
    extensions: extensions.filter((extension) => extension !== '...'),
    modules: modules.filter((folder) => folder !== 'node_modules'),
    define: Object.fromEntries(definitions.map(([name, value]) => [name, toCode(value)])),
    baseUrl: JSON.parse(BASE_URL) as string,
    styles: readStyles(rules, root),
    rules,
  }
}
