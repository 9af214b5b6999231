import type { EngineModule } from '@tool/service'

export type Compiler = InstanceType<EngineModule['Compiler']>
export type Compilation = InstanceType<EngineModule['Compilation']>

/**
 * Runs `work` on each compilation, once file names are final. The service writes the page at
 * step 2, and copies `public/` at step 4.
 */
export function afterHashing(
  compiler: Compiler,
  { name, step }: { name: string; step: number },
  work: (compilation: Compilation) => void,
): void {
  const stage = compiler.webpack.Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_HASH + step
  compiler.hooks.thisCompilation.tap(name, (compilation) => {
    compilation.hooks.processAssets.tap({ name, stage }, () => work(compilation))
  })
}

/** What the build made: no copy from `public/`, and no hot update. */
export const builtAssets = (compilation: Compilation): ReturnType<Compilation['getAssets']> =>
  compilation.getAssets().filter(({ info }) => !info.copied && !info.hotModuleReplacement)

/** Writes a file of the output, in place of any that has its name. */
export function putAsset(compilation: Compilation, name: string, text: string): void {
  const source = new compilation.compiler.webpack.sources.RawSource(text)
  if (compilation.getAsset(name)) compilation.updateAsset(name, source)
  else compilation.emitAsset(name, source)
}
