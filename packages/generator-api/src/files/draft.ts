import { ToolError } from '@tool/shared-utils'
import type { Tree } from '../api/types.ts'
import { findRenames } from './find-renames.ts'
import { isReservedPath, toProjectPath } from './project-path.ts'
import { fromText, toText } from './text.ts'
import { changedFrom, overlay, type Content, type View } from './view.ts'

/** What one step of a generator did to the project. */
export interface DraftResult {
  files: Map<string, Content>
  /** Old path by new path. */
  renames: Map<string, string>
  /** Paths that it wrote or deleted without regard to what they held. */
  replaced: Set<string>
  executable: Set<string>
}

/** Reads fall through to a view; writes stay in memory. */
export interface Draft {
  tree: Tree
  /** Writes a whole file, as a template does. */
  replace: (path: string, content: string | Uint8Array, executable?: boolean) => void
  result: () => DraftResult
}

export function createDraft(root: string, below: View): Draft {
  const files = new Map<string, Content>()
  const renames = new Map<string, string>()
  const read = new Set<string>()
  const replaced = new Set<string>()
  const executable = new Set<string>()
  const view = overlay(below, files)

  function look(file: string): Content {
    const path = toProjectPath(root, file)
    read.add(path)
    return view.read(path)
  }

  function put(file: string, content: string | Uint8Array | null, whole = false): string {
    const path = toProjectPath(root, file)
    if (path === '' || isReservedPath(path)) {
      throw new ToolError(`A generator cannot change ${file}.`, {
        code: 'RESERVED_PATH',
        hint: 'Choose a file of the project outside .git, .tool and node_modules.',
      })
    }
    const current = view.read(path)
    if (whole || (!files.has(path) && (!read.has(path) || current === null))) replaced.add(path)
    if (typeof content === 'string') files.set(path, fromText(content, current, path))
    else files.set(path, content && Buffer.from(content))
    return path
  }

  const tree: Tree = {
    read(file) {
      const content = look(file)
      return content === null ? undefined : toText(content)
    },
    readBytes(file) {
      const content = look(file)
      return content === null ? undefined : Buffer.from(content)
    },
    exists(file) {
      const path = toProjectPath(root, file)
      return view.read(path) !== null || view.list(path).length > 0
    },
    list: (dir = '') => view.list(toProjectPath(root, dir)),
    write: (file, content) => void put(file, content),
    delete: (file) => void put(file, null),
    rename(from, to) {
      const content = look(from)
      if (content === null) {
        throw new ToolError(`Cannot rename ${from}, because it does not exist.`, {
          code: 'NO_SUCH_FILE',
          hint: 'Check with tree.exists() first.',
        })
      }
      const source = put(from, null)
      renames.set(put(to, content), renames.get(source) ?? source)
    },
  }

  return {
    tree,
    replace(file, content, isExecutable) {
      const path = put(file, content, true)
      if (isExecutable) executable.add(path)
    },
    result() {
      const changed = changedFrom(below, files)
      const named = new Set([...renames].flat())
      const copied = findRenames(below, new Map([...changed].filter(([path]) => !named.has(path))))
      return { files: changed, renames: new Map([...copied, ...renames]), replaced, executable }
    },
  }
}
