import { AsyncLocalStorage } from 'node:async_hooks'
import type { Tree } from '@tool/generator-api'

/** Where the code of one hosted plugin finds the packages that it does not declare. */
export interface PluginScope {
  /** The package name or path of the plugin. */
  id: string
  /** The file that stands in for a package, if there is one. `isMissing`: Node has found nothing. */
  standIn: (request: string, from: string, isMissing: boolean) => string | undefined
  /** Folders to resolve from, when all else has failed. */
  folders: string[]
}

interface HostState {
  /** By file, for a plugin's files and all that they have required. */
  scopes: Map<string, PluginScope>
  /** Set while a generator runs. */
  generating: AsyncLocalStorage<{ root: string; tree: Tree } | undefined>
}

// `require` belongs to the process, in which each command may load another copy of this module.
const shared = globalThis as { [key: symbol]: HostState | undefined }

export const hostState: HostState = (shared[Symbol.for('@tool/plugin-vue-cli/host/2')] ??= {
  scopes: new Map(),
  generating: new AsyncLocalStorage(),
})
