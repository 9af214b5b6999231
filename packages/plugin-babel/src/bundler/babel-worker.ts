import { createRequire } from 'node:module'
import path from 'node:path'
import { parentPort, workerData } from 'node:worker_threads'
import type * as Babel from '@babel/core'
import type { Job, LoaderOptions, Output } from '../messages.ts'

const root = workerData as string
const fromProject = createRequire(path.join(root, 'package.json'))
const babel = fromProject('@babel/core') as typeof Babel

// Presets read this to leave modules alone, and some know the bundler only by this name.
const caller = {
  name: 'babel-loader',
  target: 'web',
  supportsStaticESM: true,
  supportsDynamicImport: true,
  supportsTopLevelAwait: true,
  supportsExportNamespaceFrom: true,
}

/** Lets Babel parse what SWC does, unless the project's config chose a conflicting syntax. */
const syntaxPlugin = (syntax: string[]) => ({
  visitor: {},
  manipulateOptions(_: unknown, { plugins }: { plugins: (string | string[])[] }) {
    const has = (pattern: RegExp) => plugins.flat().some((name) => pattern.test(`${name}`))
    plugins.push(...syntax.filter((name) => name !== 'typescript' || !has(/^flow$/)))
    if (!has(/^decorators/)) plugins.push('decorators', 'decoratorAutoAccessors')
  },
})

function polyfillPlugin(targets: Job['targets']): Babel.PluginItem {
  const { version } = fromProject('core-js/package.json') as { version: string }
  // With absolute imports, a dependency gets the project's core-js even where nothing is hoisted.
  const options = { method: 'usage-global', version, targets, absoluteImports: root }
  return [fromProject.resolve('babel-plugin-polyfill-corejs3'), options]
}

const presets = new Map<string, Babel.ConfigItem>()

/** What we add to the project's config. Babel sets an item up once, if it is the same object. */
function ownPreset({ syntax, targets, polyfills }: LoaderOptions): Babel.ConfigItem {
  const key = JSON.stringify([syntax, targets, polyfills])
  const create = () => ({
    plugins: [syntaxPlugin(syntax), ...(polyfills ? [polyfillPlugin(targets)] : [])],
  })
  const item = presets.get(key) ?? babel.createConfigItem(create, { type: 'preset' })
  presets.set(key, item)
  return item
}

// The name keeps it apart from a copy that the project lists with options of its own.
const macros = babel.createConfigItem([fromProject('babel-plugin-macros'), {}, 'built-in'] as [
  Babel.PluginTarget,
  object,
  string,
])

async function compile(job: Job): Promise<Output> {
  const { filename, source, sourceMaps, inputSourceMap, targets } = job
  const config = await babel.loadPartialConfigAsync({ cwd: root, filename, caller, targets })
  // The project's config ignores this file.
  if (!config) {
    return { code: source, map: JSON.stringify(inputSourceMap), setupFiles: [], readFiles: [] }
  }
  const plugins = (config.options.plugins ?? []) as Babel.ConfigItem[]
  const theirPresets = (config.options.presets ?? []) as Babel.ConfigItem[]
  const result = await babel.transformAsync(source, {
    // A CommonJS file must get require() calls, not imports.
    sourceType: 'unambiguous',
    // Later errors then point at the right line.
    retainLines: true,
    compact: false,
    ...config.options,
    plugins: [...plugins, macros],
    // Presets run from last to first.
    presets: [ownPreset(job), ...theirPresets],
    sourceMaps,
    sourceFileName: filename,
    inputSourceMap: (inputSourceMap ?? false) as Babel.TransformOptions['inputSourceMap'],
  })
  const { externalDependencies = [] } = result as { externalDependencies?: Set<string> }
  const items = [...plugins, ...theirPresets].map(({ file }) => file?.resolved)
  return {
    code: result?.code ?? '',
    map: result?.map ? JSON.stringify(result.map) : undefined,
    setupFiles: [config.config, config.babelrc, ...items].filter((file) => file !== undefined),
    readFiles: [...externalDependencies],
  }
}

parentPort?.on('message', (job: Job) => {
  const { id } = job
  compile(job).then(
    (output) => parentPort?.postMessage({ id, output }),
    (error: unknown) => {
      const message = error instanceof Error ? error.message : String(error)
      parentPort?.postMessage({ id, error: message.replace(`${job.filename}: `, '') })
    },
  )
})
