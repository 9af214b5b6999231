import { ownModule, type Settings } from '@tool/compat'
import type HtmlWebpackPlugin from 'html-webpack-plugin'

type HtmlClass = typeof HtmlWebpackPlugin

let made: HtmlClass | undefined

/** Version 3 of the plugin sorted chunks itself, and did not hand the tags to a template. */
function upgrade({ chunksSortMode, templateParameters, ...options }: Settings = {}): Settings {
  const isSorted = chunksSortMode === 'manual' || typeof chunksSortMode === 'function'
  if (isSorted) options.chunksSortMode = chunksSortMode
  if (typeof templateParameters === 'function' && templateParameters.length === 3) {
    const given = templateParameters as (...args: unknown[]) => unknown
    options.templateParameters = (...args: unknown[]) => given(...args.toSpliced(2, 1))
  } else if (templateParameters !== undefined) options.templateParameters = templateParameters
  return options
}

/** html-webpack-plugin 5, which also takes the options of version 3. */
export function htmlPlugin(): HtmlClass {
  made ??= new Proxy(ownModule<HtmlClass>('html-webpack-plugin'), {
    construct: (Plugin, [options]: [Settings?], target) =>
      Reflect.construct(Plugin, [upgrade(options)], target) as object,
  })
  return made
}
