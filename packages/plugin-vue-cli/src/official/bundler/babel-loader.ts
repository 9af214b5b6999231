import { moduleFrom } from '@tool/compat'
import type { LoaderContext } from 'webpack'
import { mayHoldJsx } from '../babel/may-hold-jsx.ts'

interface Items {
  plugins?: unknown[]
  presets?: unknown[]
}

export interface BabelLoaderOptions {
  /** The project's config, without what SWC does afterwards. */
  config: Items
  /** Babel can skip a file that has none of these words. */
  triggers?: string[]
  /** What is added for a file that holds JSX. */
  jsx?: Items
  /** Names of Babel's parser plugins. */
  syntax: string[]
}

interface Babel {
  transformSync(source: string, options: object): { code: string; map?: string } | null
}

// Presets read this to leave imports to the bundler.
const caller = {
  name: 'babel-loader',
  supportsStaticESM: true,
  supportsDynamicImport: true,
  supportsTopLevelAwait: true,
}

const lists = new WeakMap<object, Items[]>()

/** Without and with JSX. Babel sets plugins up once only if it gets the same lists again. */
function itemsOf({ config, jsx, syntax }: BabelLoaderOptions): Items[] {
  const parse = () => ({
    manipulateOptions(_: unknown, { plugins }: { plugins: unknown[] }) {
      const hasFlow = plugins.flat().includes('flow')
      plugins.push(...syntax.filter((name) => name !== 'typescript' || !hasFlow))
      plugins.push('decorators-legacy', 'classProperties', 'dynamicImport')
    },
  })
  const { plugins = [], presets = [] } = config
  const items =
    lists.get(config) ??
    [{}, jsx].map((more: Items = {}) => ({
      plugins: [...plugins, ...(more.plugins ?? []), parse],
      presets: [...presets, ...(more.presets ?? [])],
    }))
  lists.set(config, items)
  return items
}

export default function babelLoader(
  this: LoaderContext<BabelLoaderOptions>,
  source: string,
  map?: string,
): void {
  const options = this.getOptions()
  const hasJsx = options.jsx !== undefined && mayHoldJsx(source)
  const hasWork = options.triggers?.some((word) => source.includes(word)) ?? true
  if (!hasJsx && !hasWork) return this.callback(null, source, map)

  const babel = moduleFrom<Babel>(this.rootContext, '@babel/core')
  const given: unknown = this.sourceMap && map && (typeof map === 'string' ? JSON.parse(map) : map)
  try {
    const output = babel.transformSync(source, {
      sourceType: 'unambiguous',
      compact: false,
      ...options.config,
      ...itemsOf(options)[Number(hasJsx)],
      cwd: this.rootContext,
      configFile: false,
      babelrc: false,
      caller,
      filename: this.resourcePath,
      sourceFileName: this.resourcePath,
      sourceMaps: this.sourceMap === true,
      inputSourceMap: given ? (JSON.parse(JSON.stringify(given)) as object) : false,
    })
    // There is no output for a file that the config ignores.
    this.callback(null, output?.code ?? source, output ? (output.map ?? undefined) : map)
  } catch (error) {
    this.callback(Object.assign(error as Error, { stack: '', hideStack: true }))
  }
}
