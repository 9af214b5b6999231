import {
  isList,
  isObject,
  mapParts,
  printCode,
  sameCode,
  type Code,
  type ObjectCode,
} from './code.ts'
import { HELPERS_DIR } from './copy-helpers.ts'
import { mergeVariants, type Variants } from './merge-variants.ts'
import type { References } from './references.ts'

const MIN_HOISTED_LENGTH = 60

/** Gives a name to each long object that occurs more than once. `claim` makes a name unique. */
function hoistRepeats(
  roots: readonly Code[],
  claim: (wanted: string) => string,
): { codes: Code[]; constants: [string, Code][] } {
  const counts = new Map<string, number>()
  const count = (code: Code): Code => {
    const text = JSON.stringify(code)
    counts.set(text, (counts.get(text) ?? 0) + 1)
    return counts.get(text) === 1 ? mapParts(code, count) : code
  }
  roots.forEach(count)

  const names = new Map<string, string>()
  const constants: [string, Code][] = []
  const hoist = (code: Code, key?: string): Code => {
    const text = JSON.stringify(code)
    const known = names.get(text)
    if (known) return known
    const result = mapParts(code, hoist)
    const isRepeated = isObject(code) && (counts.get(text) ?? 0) > 1
    if (!isRepeated || !key || printCode(code).length < MIN_HOISTED_LENGTH) return result
    const name = claim(`shared-${key}`)
    names.set(text, name)
    constants.push([name, result])
    return name
  }
  return { codes: roots.map((root) => hoist(root)), constants }
}

const partAt = (code: Code | undefined, key: string): Code | undefined =>
  code && isObject(code) ? code.entries.find(([name]) => name === key)?.[1] : undefined

/** `use: [{ loader, options }]` is the same as `loader` and `options` on the rule. */
function inlineOnlyLoader(rule: ObjectCode): ObjectCode {
  const entries = rule.entries.flatMap(([key, value]): ObjectCode['entries'] => {
    const [only, more] = key === 'use' && isList(value) ? value.items : []
    const isPlain =
      only &&
      !more &&
      isObject(only.code) &&
      only.code.entries.every(([name]) => /^(loader|options)$/.test(name))
    return isPlain ? (only.code as ObjectCode).entries : [[key, value]]
  })
  return { entries }
}

/** Shorter spellings of the same config. */
function shorten(code: Code, key?: string): Code {
  if (typeof code === 'string') return code
  if ('condition' in code) {
    if (code.yes === 'true' && code.no === 'false') return code.condition
    if (code.yes === 'false' && code.no === 'true') return `!${code.condition}`
    // A build does not read the dev server's options.
    if (key === 'devServer' && code.no === 'undefined') return shorten(code.yes)
  }
  const isRules = isList(code) && (key === 'rules' || key === 'oneOf')
  return mapParts(code, (part, name) =>
    shorten(isRules && isObject(part) ? inlineOnlyLoader(part) : part, name),
  )
}

/** The script rules differ only in their parser, so one function can give SWC's options to all. */
function shareSwcOptions(root: Code, name: string): { code: Code; template?: Code } {
  let template: Code | undefined
  const withoutParser = (code: Code, key?: string): Code =>
    key === 'parser'
      ? 'parser'
      : key === undefined || key === 'jsc'
        ? mapParts(code, (part, inner = '') => withoutParser(part, inner))
        : code
  const visit = (code: Code, key?: string): Code => {
    const parser = key === 'options' ? partAt(partAt(code, 'jsc'), 'parser') : undefined
    if (!parser) return mapParts(code, visit)
    template ??= withoutParser(code)
    return sameCode(template, withoutParser(code)) ? { callee: name, args: [parser] } : code
  }
  const code = visit(root)
  return { code, template: template && { callee: '(parser) => ', args: [template] } }
}

/** The source of the config file. */
export function writeConfig(
  engine: { name: string; importLine: string },
  references: References,
  variants: Variants<Code>,
): string {
  const swc = references.claim('swcOptions')
  const shared = shareSwcOptions(shorten(mergeVariants(variants)), swc)
  const hoisted = hoistRepeats([shared.code, shared.template ?? ''], references.claim)
  const { constants } = hoisted
  const [code = '', template] = hoisted.codes
  if (template) constants.push([swc, template])
  const body = [
    ...constants.map(
      ([name, value]) => `  const ${name} = ${printCode(value, '  ', name.length + 11)}`,
    ),
    `\n  return ${printCode(code, '  ', 9)}`,
  ].join('\n')
  const statements = [...references.imports.values()]
  const required = statements.filter((line) => line.startsWith('const '))
  const uses = (name: string): boolean => new RegExp(`\\b${name}\\b`).test(body + required.join())
  const lineIf = (name: string, line: string): string[] => (uses(name) ? [line] : [])

  return [
    ...lineIf('require', "import { createRequire } from 'node:module'"),
    "import path from 'node:path'",
    ...lineIf(engine.name, engine.importLine),
    ...statements.filter((line) => line.startsWith('import ')).sort(),
    `import { loadEnv } from './${HELPERS_DIR}/load-env.mjs'`,
    '',
    ...lineIf('require', 'const require = createRequire(import.meta.url)'),
    ...required,
    'const root = import.meta.dirname',
    'const fromRoot = (file) => path.resolve(root, file)',
    '',
    '// `--env mode=staging` builds with the values of .env.staging.',
    'export default (flags = {}) => {',
    `  const isServing = Boolean(flags.${engine.name.toUpperCase()}_SERVE)`,
    "  const mode = flags.mode ?? (isServing ? 'development' : 'production')",
    `  const { ${uses('quotedEnv') ? 'env, quotedEnv' : 'env'} } = loadEnv(root, mode, isServing)`,
    ...lineIf('isProduction', "  const isProduction = env.NODE_ENV === 'production'"),
    body,
    '}',
    '',
  ].join('\n')
}
