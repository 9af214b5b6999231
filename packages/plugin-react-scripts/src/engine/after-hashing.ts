import type { EngineModule } from '@tool/service'

export type Compiler = InstanceType<EngineModule['Compiler']>
export type Compilation = InstanceType<EngineModule['Compilation']>

// The service writes the page two steps after the hashes, and copies public/ at the fourth.
const STEPS = { 'interpolate-html': 3, 'service-worker': 5, 'asset-manifest': 6 }

/** Runs `work` on each compilation, once file names are final. */
export function afterHashing(
  compiler: Compiler,
  step: keyof typeof STEPS,
  work: (compilation: Compilation) => void,
): void {
  const name = `react-scripts:${step}`
  const stage = compiler.webpack.Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_HASH + STEPS[step]
  compiler.hooks.thisCompilation.tap(name, (compilation) => {
    compilation.hooks.processAssets.tap({ name, stage }, () => work(compilation))
  })
}

/** What the build made: no copy from `public/`, and no hot update. */
export const builtAssets = (compilation: Compilation): ReturnType<Compilation['getAssets']> =>
  compilation.getAssets().filter(({ info }) => !info.copied && !info.hotModuleReplacement)
