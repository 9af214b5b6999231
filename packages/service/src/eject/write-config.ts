import type { Code } from './code.ts'
import { hoistRepeats } from './hoist-repeats.ts'
import { HELPERS_DIR } from './luggage.ts'
import { mergeVariants, type Variants } from './merge-variants.ts'
import { printCode } from './print-code.ts'
import type { References } from './references.ts'
import { shareSwcOptions, shorten } from './shorten.ts'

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
