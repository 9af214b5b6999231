import { ToolError, type Manifest } from '@tool/shared-utils'
import { specIn } from '../../system/dependency-specs.ts'

/** An older toolchain, and the plugin that replaces it. The CLI knows nothing else about it. */
export interface Toolchain {
  name: string
  plugin: string
  packages: string[]
  bin: string
}

export const TOOLCHAINS: readonly Toolchain[] = [
  {
    name: 'Vue CLI',
    plugin: '@tool/plugin-vue-cli',
    packages: ['@vue/cli-service'],
    bin: 'vue-cli-service',
  },
  {
    name: 'react-scripts',
    plugin: '@tool/plugin-react-scripts',
    packages: ['react-scripts'],
    bin: 'react-scripts',
  },
  {
    name: 'build-scripts',
    plugin: '@tool/plugin-build-scripts',
    packages: ['build-scripts', '@alib/build-scripts'],
    bin: 'build-scripts',
  },
]

const runs = (script: unknown, { bin }: Toolchain): boolean =>
  new RegExp(`(^|[\\s;&|("'/])${bin}\\s+(-\\S+\\s+)*(build|start|serve)\\b`).test(String(script))

/** The toolchain that builds a project. In a workspace, only the scripts may name it. */
export function detectToolchain(manifest: Manifest): Toolchain | undefined {
  const scripts = manifest.scripts ?? {}
  const isRun = (toolchain: Toolchain): boolean =>
    Object.values(scripts).some((script) => runs(script, toolchain))
  const isListed = ({ packages }: Toolchain): boolean =>
    packages.some((name) => specIn(manifest, name) !== undefined)
  return (
    TOOLCHAINS.find((toolchain) => runs(scripts.build, toolchain)) ??
    TOOLCHAINS.find(isRun) ??
    TOOLCHAINS.find(isListed)
  )
}

export function nothingToAdopt(root: string, manifest: Manifest): ToolError {
  const hint = specIn(manifest, '@tool/service')
    ? 'This project uses tool already.'
    : manifest.workspaces
      ? "This is the root of a workspace. Run the command in an app's own folder."
      : 'Run the command in the folder of a project that lists @vue/cli-service, react-scripts or build-scripts. An ejected project cannot be adopted.'
  return new ToolError(`${root} is not a Vue CLI, react-scripts or build-scripts project.`, {
    code: 'NOTHING_TO_ADOPT',
    hint,
  })
}
