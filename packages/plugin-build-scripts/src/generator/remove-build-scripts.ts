import type { ManifestEditor } from '@tool/compat/generator'
import { BUILD_SCRIPTS } from './old-program.ts'

const IMPORT =
  /(?:require\(\s*|^import\s+(?!type\b)[^;'"]*?\b(?:Service|Context|createContext|build|start)\b[^;'"]*?from\s*)['"](?:@alib\/)?build-scripts['"/]/m

/** Removes the old package, unless a file runs it as a library, as toolchains on version 2 do. */
export function removeBuildScripts({ api: { tree }, declared, set, warn }: ManifestEditor): void {
  const old = BUILD_SCRIPTS.packages.filter((name) => declared[name])
  if (old.length === 0) return
  const user = tree
    .list()
    .filter((file) => /\.[cm]?[jt]s$/.test(file) && !/^(build|dist)\//.test(file))
    .find((file) => IMPORT.test(tree.read(file) ?? ''))
  if (user === undefined) for (const name of old) set(name, null)
  else {
    warn(
      `${user} imports build-scripts, so that package stays. Plugins and commands that it adds in code are not carried over: list the plugins in the build config, and run tool-service.`,
    )
  }
}
