import { installedVersion, quietSass, type Settings } from '@tool/compat'
import { lowest, startsBelow } from '@tool/compat/generator'
import { isRecord } from '@tool/shared-utils'

/** The major version from which a loader has `additionalData`, and its compiler's options apart. */
const CHANGES = {
  sass: { additionalData: 9, nested: 8 },
  less: { additionalData: 7, nested: 6 },
  stylus: { additionalData: 4, nested: 4 },
}

const OF_LOADER = /^(implementation|sourceMap|webpackImporter|warnRuleAsWarning|api|lessLogAsW.*)$/

function sassOptions(given: Settings, options: Settings, root: string, major: number): Settings {
  const isOldSass = startsBelow(installedVersion(root, 'sass'), '1.45')
  const { fiber: _, indentedSyntax, syntax, includePaths = [], outputStyle, ...own } = given
  const rest = { ...quietSass(root), ...own }
  const isIndented = indentedSyntax === true || syntax === 'indented'
  // The modern interface takes no importers or functions that were written for the old one.
  if (major >= 16 && (isOldSass || rest.importer)) options.api = 'legacy'
  const isModern = String(options.api ?? (major >= 16 && 'modern')).startsWith('modern')
  if (!isModern) {
    const style = outputStyle === undefined ? {} : { outputStyle }
    return { ...rest, ...style, includePaths, ...(isIndented && { indentedSyntax: true }) }
  }
  return {
    ...rest,
    // The old interface also looked in the working folder.
    loadPaths: [rest.loadPaths ?? [], includePaths, root].flat(),
    ...(isIndented && { syntax: 'indented' }),
  }
}

/** The options that a project wrote for any version of a loader, as the installed one takes them. */
export function preprocessorOptions(
  language: keyof typeof CHANGES,
  given: Settings,
  root: string,
): Settings {
  const [major = 0] = lowest(installedVersion(root, `${language}-loader`)) ?? []
  const since = CHANGES[language]
  const key = `${language}Options`
  const { data, prependData, additionalData, [key]: nested, preferPathResolver: _, ...rest } = given
  if (typeof nested === 'function') return given
  const entries = Object.entries(rest)
  const options = Object.fromEntries(entries.filter(([name]) => OF_LOADER.test(name)))
  const loose = Object.fromEntries(entries.filter(([name]) => !OF_LOADER.test(name)))
  const merged = { ...loose, ...(isRecord(nested) && nested) }
  const compiler = language === 'sass' ? sassOptions(merged, options, root, major) : merged
  // Less 4 divides only within parentheses, which breaks what was written for Less 3.
  if (language === 'less' && Object.keys(loose).length > 0) compiler.math ??= 'always'

  const old = prependData ?? data
  if (major < since.additionalData) {
    const text = old ?? additionalData
    if (text !== undefined) options[major < since.nested ? 'data' : 'prependData'] = text
  } else if (typeof old === 'function') {
    const prepend = old as (context: unknown) => string
    options.additionalData = (source: string, context: unknown) => `${prepend(context)}\n${source}`
  } else if (old ?? additionalData) options.additionalData = old ?? additionalData
  return major < since.nested ? { ...compiler, ...options } : { ...options, [key]: compiler }
}
