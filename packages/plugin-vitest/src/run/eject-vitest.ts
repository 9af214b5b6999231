import type { Ejection, PluginAPI } from '@tool/service'
import { configSource, findOwnConfig, HELPER, readHelper } from './config-source.ts'

/** Adds a Vitest config that reads the ejected one, so that the two cannot drift apart. */
export function ejectVitest(api: PluginAPI, { files, commands }: Ejection): void {
  const engineConfig = Object.keys(files).find((x) => /^(webpack|rspack)\.config\.m?js$/.test(x))
  const own = findOwnConfig(api)
  const extension = api.context.pkg.type === 'module' ? 'js' : 'mjs'
  // The project's own config keeps its name and its bytes.
  const target = own ? `vitest.build.config.${extension}` : `vitest.config.${extension}`
  files[`config/${HELPER}`] = readHelper()
  files[target] = configSource(api, {
    helperImport: `import { likeTheBuild, readBuild } from './config/${HELPER}'`,
    own: own && `./${own}`,
    imports: [`import createConfig from './${engineConfig}'`],
    body: [
      '// This also loads the env files of the mode.',
      'const build = readBuild(createConfig({ mode: env.mode }))',
      "if (!['development', 'production'].includes(env.mode)) process.env.NODE_ENV = 'test'",
    ],
  })
  commands.test = commands['test:unit'] = own ? `vitest --config ${target}` : 'vitest'
}
