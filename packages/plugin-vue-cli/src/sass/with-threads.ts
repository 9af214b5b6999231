import { isDeepStrictEqual } from 'node:util'
import { hasVersion, moduleFrom, requireIn, type Settings } from '@tool/compat'
import { findPackageDir, isRecord, readManifest } from '@tool/shared-utils'
import { createRender, type Render } from './create-render.ts'

/** All rules share the threads of one copy of Sass. */
const renders = new Map<string, Render>()

function isPlainData(value: unknown): boolean {
  try {
    return isDeepStrictEqual(structuredClone(value), value)
  } catch {
    return false
  }
}

/** Gives sass-loader the project's Sass in threads, where that cannot change the result. */
export function withThreads(options: Settings, root: string): Settings {
  const { api, implementation, sassOptions } = options
  const isLegacy = api === 'legacy' || (api === undefined && !hasVersion(root, 'sass-loader', '16'))
  // The project's own importers, functions and logger expect Sass's objects.
  if (!isLegacy || !isRecord(sassOptions) || sassOptions.logger || !isPlainData(sassOptions)) {
    return options
  }
  const dir = findPackageDir('sass', root)
  const manifest = dir ? readManifest(dir) : undefined
  if (manifest?.name !== 'sass') return options
  const isChosen = implementation
    ? implementation === (typeof implementation === 'string' ? 'sass' : moduleFrom(root, 'sass'))
    : // Some versions of the loader prefer these.
      !['sass-embedded', 'node-sass'].some((name) => findPackageDir(name, root))
  if (!isChosen) return options

  const entry = requireIn(root).resolve('sass')
  const render = renders.get(entry) ?? createRender(entry)
  renders.set(entry, render)
  return { ...options, implementation: { info: `dart-sass\t${manifest.version}`, render } }
}
