import type { ServicePlugin } from '../types/plugin-api.ts'

export const buildPlugin: ServicePlugin = (api) => {
  const help = {
    description: 'Build for production',
    options: { '--dest <folder>': 'Write the output here (default: dist)' },
  }
  api.registerCommand('build', help, async ({ dest, _: extra }) => {
    if (typeof dest === 'string') api.modifyUserConfig('outputDir', dest)
    const { runBuild } = await import('./run-build.ts')
    return runBuild(api, extra)
  })
}
