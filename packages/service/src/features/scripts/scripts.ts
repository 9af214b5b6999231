import type { Options } from '@swc/core'
import { escapeRegExp } from '@tool/internal/text'
import type { CompilerOptions } from '@tool/internal/tsconfig'
import { RULE, TASK, USE } from '../../core/chain/chain-names.ts'
import { loaderPath } from '../../core/own-files.ts'
import type { ProjectOptions } from '../../core/types/options.ts'
import type { PluginAPI, ServicePlugin } from '../../core/types/plugin-api.ts'
import { browserTargets } from '../app/browser-targets.ts'
import { readCompilerOptions } from '../resolve/read-compiler-options.ts'

const NODE_MODULES = /[\\/]node_modules[\\/]/

const RULES = [
  { name: RULE.JS, test: /\.[cm]?jsx?$/, parser: { syntax: 'ecmascript', jsx: true } },
  { name: RULE.TS, test: /\.[cm]?ts$/, parser: { syntax: 'typescript', tsx: false } },
  { name: RULE.TSX, test: /\.tsx$/, parser: { syntax: 'typescript', tsx: true } },
] as const

function swcOptions(api: PluginAPI, tsconfig: CompilerOptions, { parser }: (typeof RULES)[number]) {
  const isLegacy = tsconfig.experimentalDecorators === true
  const transform = {
    ...(isLegacy
      ? { legacyDecorator: true, decoratorMetadata: tsconfig.emitDecoratorMetadata === true }
      : { decoratorVersion: '2022-03' as const }),
    useDefineForClassFields: tsconfig.useDefineForClassFields ?? true,
    ...(tsconfig.verbatimModuleSyntax && { verbatimModuleSyntax: true }),
    react: {
      runtime: 'automatic' as const,
      development: !api.context.isProduction,
      ...(tsconfig.jsxImportSource && { importSource: tsconfig.jsxImportSource }),
    },
  }
  return {
    // A CommonJS file must not be turned into a module.
    isModule: 'unknown',
    env: { targets: browserTargets(api) },
    jsc: {
      parser: { ...parser, decorators: true },
      transform,
      experimental: { keepImportAttributes: true },
    },
  } satisfies Options
}

function packagesToSkip(wanted: ProjectOptions['transpileDependencies']): object | undefined {
  if (wanted === true) return undefined
  if (wanted === false || wanted.length === 0) return NODE_MODULES
  const toPattern = (name: string): RegExp => {
    const escaped = escapeRegExp(`/node_modules/${name}/`)
    return new RegExp(escaped.replaceAll('/', '[\\\\/]'))
  }
  const patterns = wanted.map((item) => (typeof item === 'string' ? toPattern(item) : item))
  return { and: [NODE_MODULES, { not: patterns }] }
}

/** JavaScript, JSX and TypeScript, through SWC. */
export const scriptsPlugin: ServicePlugin = (api, options) => {
  api.registerCacheableLoader(loaderPath('swc'))
  api.chainWebpack(TASK.APP, ({ module }) => {
    const tsconfig = readCompilerOptions(api.context)
    // With "type": "module", the engines would otherwise demand an extension on every import.
    module
      .rule(RULE.ESM)
      .test(/\.m?jsx?$/)
      .resolve.set('fullySpecified', false)
    for (const script of RULES) {
      module
        .rule(script.name)
        .test(script.test)
        .type('javascript/auto')
        // `new URL('./x.js', import.meta.url)` asks for the file as it is.
        .set('dependency', { not: 'url' })
        .use(USE.SWC)
        .loader(loaderPath('swc'))
        .options(swcOptions(api, tsconfig, script))
    }
    const skipped = packagesToSkip(options.transpileDependencies)
    if (skipped) module.rule(RULE.JS).exclude.add(skipped)
    // Importing a name that is not exported is an error. By default webpack only warns.
    module.set('parser', { javascript: { importExportsPresence: 'error' } })
  })
}
