import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { ancestors, isInside } from '@tool/shared-utils'
import type { SwcSettings } from '../engine/to-swc-settings.ts'

export interface SwcFirstOptions extends SwcSettings {
  /** The paths of @swc/core and babel-loader. */
  swc: string
  babel: string
  babelOptions: object
}

interface LoaderContext {
  resourcePath: string
  rootContext: string
  sourceMap?: boolean
  getOptions(): SwcFirstOptions
  async(): (error: unknown, code?: string, map?: unknown) => void
}

interface Swc {
  transform(source: string, options: object): Promise<{ code: string; map?: string }>
}

/** Babel picks polyfills for these imports. SWC would pass `|>` and `do` through unchanged. */
const NEEDS_BABEL = /['"](core-js|@babel\/polyfill|regenerator-runtime)\b|\|>|[=(]\s*do\s*\{/

const hasBabelrc = ({ resourcePath, rootContext }: LoaderContext): boolean =>
  ancestors(path.dirname(resourcePath))
    .filter((folder) => isInside(rootContext, folder))
    .some((folder) => fs.readdirSync(folder).some((name) => name.startsWith('.babelrc')))

function swcOptions(
  context: LoaderContext,
  { targets, react, hasTypes }: SwcSettings,
  map: unknown,
) {
  const filename = context.resourcePath
  const parser =
    hasTypes && /\.tsx?$/.test(filename)
      ? { syntax: 'typescript', tsx: filename.endsWith('x') }
      : { syntax: 'ecmascript', jsx: react !== undefined }
  return {
    filename,
    swcrc: false,
    isModule: 'unknown',
    sourceMaps: context.sourceMap === true,
    inputSourceMap:
      map && context.sourceMap ? (typeof map === 'string' ? map : JSON.stringify(map)) : false,
    env: { targets },
    // Decorators are left unparsed on purpose: Babel's legacy ones behave in their own way.
    jsc: { parser, transform: { react: { runtime: 'classic', ...react } } },
  }
}

/** Compiles with SWC, and hands each file that SWC cannot read to the task's own babel-loader. */
export default function swcFirstLoader(this: LoaderContext, source: string, map: unknown): void {
  const options = this.getOptions()
  const require = createRequire(options.babel)
  const done = this.async()
  const runBabel = (): void => {
    const context: unknown = Object.create(this, {
      query: { value: options.babelOptions },
      getOptions: { value: () => options.babelOptions },
      async: { value: () => done },
    })
    Reflect.apply(require(options.babel) as () => void, context, [source, map])
  }
  if (NEEDS_BABEL.test(source) || hasBabelrc(this)) return runBabel()
  const swc = require(options.swc) as Swc
  swc
    .transform(source, swcOptions(this, options, map))
    .then((result) => done(null, result.code, result.map && JSON.parse(result.map)), runBabel)
    .catch(done)
}
