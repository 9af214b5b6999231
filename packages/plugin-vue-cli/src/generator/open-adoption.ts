import { editManifest, lowest, type ManifestEditor } from '@tool/compat/generator'
import type { GeneratorAPI, RootOptions } from '@tool/generator-api'
import { readBuildConfig, readSources } from './read-project.ts'

/** The project as Vue CLI left it. */
export interface Adoption extends ManifestEditor {
  packageManager: RootOptions['packageManager']
  hasVueCli: boolean
  cliVersion: number
  /** The short names of its `@vue/cli-plugin-*` packages. */
  plugins: string[]
  /** The text of vue.config.js and of the local files that it loads, without comments. */
  config: string
  /** The scripts, components and stylesheets of the app, by path. */
  sources: () => Map<string, string>
}

export function openAdoption(api: GeneratorAPI, { packageManager }: RootOptions): Adoption {
  const editor = editManifest(api)
  const { pkg, declared } = editor
  const service = declared['@vue/cli-service']
  let sources: Map<string, string> | undefined
  return {
    ...editor,
    packageManager,
    // After adoption, that name can only be a stand-in.
    hasVueCli: service !== undefined && !(pkg.vueCli && service.startsWith('file:')),
    cliVersion: lowest(service)?.[0] ?? 5,
    plugins: Object.keys(declared).flatMap(
      (name) => /^@vue\/cli-plugin-(.+)/.exec(name)?.[1] ?? [],
    ),
    config: readBuildConfig(api.tree, pkg),
    sources: () => (sources ??= readSources(api.tree)),
  }
}
