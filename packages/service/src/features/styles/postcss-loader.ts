import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { messageOf, parseJson, readText } from '@tool/shared-utils'
import postcss, { type Message } from 'postcss'
import loadConfig from 'postcss-load-config'
import type { LoaderContext } from 'webpack'

type Context = LoaderContext<object>

const configs = new WeakMap<object, ReturnType<typeof loadConfig>>()

function watch(loader: Context, { type, file, dir }: Message): void {
  if (type === 'dir-dependency') loader.addContextDependency(path.resolve(String(dir)))
  else if (type === 'missing-dependency') loader.addMissingDependency(String(file))
  else if (type.endsWith('dependency') && file) loader.addDependency(path.resolve(String(file)))
}

const readJson = (file: string): unknown => parseJson(readText(file) ?? '', file)

/**
 * postcss-load-config reads only strict JSON in UTF-8, and its errors do not mention the config.
 */
const load = (root: string): ReturnType<typeof loadConfig> =>
  loadConfig({}, root, { loaders: { '.json': readJson, noExt: readJson } }).catch(
    (cause: unknown) => {
      throw new Error(`The PostCSS config cannot be loaded: ${messageOf(cause)}`, { cause })
    },
  )

async function run(loader: Context, source: string, prev: string | object | undefined) {
  const key = loader._compiler ?? loader
  const loading = configs.get(key) ?? load(loader.rootContext)
  configs.set(key, loading)
  const { plugins, options, file } = await loading
  loader.addBuildDependency(file)
  const result = await postcss(plugins).process(source, {
    ...options,
    from: loader.resourcePath,
    to: loader.resourcePath,
    map: loader.sourceMap ? { prev, inline: false, annotation: false, absolute: true } : false,
  })
  for (const warning of result.warnings()) loader.emitWarning(new Error(warning.toString()))
  for (const message of result.messages) watch(loader, message)
  return result
}

/** The engines make a path relative to the project, but would publish a `file:` URL as it is. */
function withPaths(map: { sources: string[] }): string {
  const sources = map.sources.map((url) => (url.startsWith('file:') ? fileURLToPath(url) : url))
  return JSON.stringify({ ...map, file: undefined, sources })
}

/** Runs the project's PostCSS config. */
export default function postcssLoader(this: Context, source: string, map?: string | object): void {
  const done = this.async()
  run(this, source, map ?? undefined).then(
    (result) => done(null, result.css, result.map && withPaths(result.map.toJSON())),
    (error: Error) => done(error),
  )
}
