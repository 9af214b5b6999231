import type { GeneratorAPI } from '@tool/generator-api'

type Ranges = Record<string, string>

export interface Manifest {
  scripts?: Record<string, string>
  dependencies?: Ranges
  devDependencies?: Ranges
  optionalDependencies?: Ranges
  [field: string]: unknown
}

/** What can be told of a project without installing or running it. */
export interface Project {
  pkg: Manifest
  /** Ranges by name, of all kinds of dependency. */
  declared: Ranges
  /** The major version of react-scripts. */
  major: number
  files: string[]
  /** The text of the scripts and stylesheets in `src/`, by path. */
  sources: Map<string, string>
  /** The packages that are imported in `src/`. */
  imports: Set<string>
}

const IMPORT =
  /\b(?:from|import|import\s*\(|require\s*\()\s*['"]((?:@[\w.-]+\/)?\w[\w.-]*)[^'"\n]*['"]/g
const INLINE_LOADER = /['"!](\w[\w-]*-loader|@svgr\/webpack)(?=(?:\?[^!\n]*)?!)/g

/** The lowest major and minor version of a range, if it names one. */
export function lowestVersion(range = ''): [number, number] | undefined {
  const [, major, minor = 0] = /^[\s~^>=v]*(\d+)(?:\.(\d+))?/.exec(range) ?? []
  return major === undefined ? undefined : [Number(major), Number(minor)]
}

export const isOlder = (range: string | undefined, major: number, minor = 0): boolean => {
  const [ownMajor = Infinity, ownMinor = 0] = lowestVersion(range) ?? []
  return ownMajor < major || (ownMajor === major && ownMinor < minor)
}

export function readProject({ tree }: GeneratorAPI): Project {
  const pkg = JSON.parse(tree.read('package.json') ?? '{}') as Manifest
  const declared = { ...pkg.optionalDependencies, ...pkg.devDependencies, ...pkg.dependencies }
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
    for (const [, name = ''] of code.matchAll(IMPORT)) {
      // With a baseUrl, `events/x` may be the project's own.
      if (
        files.some((other) => other.startsWith(`src/${name}/`) || other.startsWith(`src/${name}.`))
      )
        continue
      imports.add(name)
    }
  }
  const major = lowestVersion(declared['react-scripts'])?.[0] ?? 5
  return { pkg, declared, major, files, sources, imports }
}

/** The first source file whose text matches. */
export const findText = ({ sources }: Project, pattern: RegExp): string | undefined =>
  [...sources].find(([, text]) => pattern.test(text))?.[0]
