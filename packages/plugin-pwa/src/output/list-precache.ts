import { createHash } from 'node:crypto'
import type { EngineModule } from '@tool/service'
import type { WorkboxOptions } from '../options/pwa-options.ts'
import { isFullUrl } from './add-tags.ts'
import { MANIFEST_FILE, WORKER_FILE } from './file-names.ts'

export type Compiler = InstanceType<EngineModule['Compiler']>

export type Compilation = InstanceType<EngineModule['Compilation']>

export interface PrecacheEntry {
  url: string
  /** `null` when the file's name changes with its content. */
  revision: string | null
}

/** Files that no page needs, or that hosts do not serve. One failed request fails the install. */
const NEVER_CACHED = [
  WORKER_FILE,
  /\.(map|gz|br|LICENSE\.txt)(\?|$)/,
  /(^|\/)\./,
  /^(_headers|_redirects|_routes\.json|_worker\.js|CNAME|404\.html|web\.config)$/,
  /^(vercel\.json|netlify\.toml|staticwebapp\.config\.json)$/,
]

export const digest = (content: string | Buffer): string =>
  createHash('sha256').update(content).digest('hex').slice(0, 16)

/** The files that the worker stores when it is installed, in a fixed order. */
export function listPrecache(
  compilation: Compilation,
  publicPath: string,
  { exclude = [], maximumFileSizeToCacheInBytes: limit = 5 * 1024 * 1024 }: WorkboxOptions,
): PrecacheEntry[] {
  const isExcluded = (name: string): boolean =>
    [...NEVER_CACHED, ...exclude].some((it) =>
      typeof it === 'string' ? it === name : name.search(it) >= 0,
    )
  return (
    compilation
      .getAssets()
      .filter(({ name, info }) => !info.development && !isExcluded(name))
      // The engines cut the name of a file at these characters.
      .filter(({ name, info }) => !(info.copied && /[#?]/.test(name)))
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap(({ name, source, info }) => {
        if (source.size() > limit) {
          const message =
            `${name} is over ${limit} bytes, so it will not be there offline.\n` +
            'Raise pwa.workbox.maximumFileSizeToCacheInBytes, or list it in pwa.workbox.exclude.'
          compilation.warnings.push(new compilation.compiler.webpack.WebpackError(message))
          return []
        }
        // A relative address is read from the worker's own, which is beside the pages.
        const isElsewhere =
          isFullUrl(publicPath) && !name.endsWith('.html') && name !== MANIFEST_FILE
        const path = info.copied ? name.replaceAll('%', '%25') : name
        const url = (isElsewhere ? publicPath : './') + path
        return { url, revision: info.immutable ? null : digest(source.buffer()) }
      })
  )
}
