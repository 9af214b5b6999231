import { editManifest, lowest, type ManifestEditor } from '@tool/compat/generator'
import type { GeneratorAPI } from '@tool/generator-api'
import { findImports, packageOf } from '@tool/internal/imports'

/** What can be told of a project without installing or running it. */
export interface Project extends ManifestEditor {
  /** The major version of react-scripts. */
  major: number
  files: string[]
  /** The text of the scripts and stylesheets in `src/`, by path. */
  sources: Map<string, string>
  /** The packages that are imported in `src/`. */
  imports: Set<string>
}

const INLINE_LOADER = /['"!](\w[\w-]*-loader|@svgr\/webpack)(?=(?:\?[^!\n]*)?!)/g

export function readProject(api: GeneratorAPI): Project {
  const { tree } = api
  const editor = editManifest(api)
  const files = tree.list('src')
  const sources = new Map(
    files
      .filter((file) => /\.(mjs|[jt]sx?|css|s[ac]ss)$/.test(file))
      .map((file) => [file, tree.read(file) ?? '']),
  )
  const imports = new Set<string>()
  for (const [file, text] of sources) {
    if (/ss$/.test(file)) continue
    const code = text.replace(/^\s*(\/\/|\*).*/gm, '')
    for (const [, name = ''] of code.matchAll(INLINE_LOADER)) imports.add(name)
    for (const name of findImports(code).flatMap((request) => packageOf(request) ?? [])) {
      // With a baseUrl, `events/x` may be the project's own.
      if (
        files.some((other) => other.startsWith(`src/${name}/`) || other.startsWith(`src/${name}.`))
      )
        continue
      imports.add(name)
    }
  }
  const major = lowest(editor.declared['react-scripts'])?.[0] ?? 5
  return { ...editor, major, files, sources, imports }
}

/** The first source file whose text matches. */
export const findText = ({ sources }: Project, pattern: RegExp): string | undefined =>
  [...sources].find(([, text]) => pattern.test(text))?.[0]
