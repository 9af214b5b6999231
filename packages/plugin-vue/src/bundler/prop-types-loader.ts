import { descriptorCache } from 'rspack-vue-loader/dist/descriptorCache.js'
import { clientCache } from 'rspack-vue-loader/dist/resolveScript.js'
import { dependOnTypes } from '../one-pass/compiler.ts'

interface LoaderContext {
  resourcePath: string
  addDependency(file: string): void
  callback(error: null, source: string, map: unknown): void
}

/**
 * Makes a compiled block depend on the files that its props' types came from. The Vue loader only
 * signals their edits with a made-up timestamp, which Rspack does not read.
 */
export default function propTypesLoader(this: LoaderContext, source: string, map: unknown): void {
  const descriptor = (descriptorCache as Map<string, object>).get(this.resourcePath)
  const scripts = clientCache as WeakMap<object, { deps?: string[] } | null>
  dependOnTypes(this, descriptor && scripts.get(descriptor)?.deps)
  this.callback(null, source, map)
}
