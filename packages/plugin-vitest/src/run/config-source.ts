import fs from 'node:fs'
import type { PluginAPI } from '@tool/service'
import { findPackageDir, missingPackagesError, readManifest, toJsString } from '@tool/shared-utils'

/** The Vite plugin for the project's Vue, if it has Vue. */
function vuePluginOf({ hasPlugin, context: { root } }: PluginAPI): string | undefined {
  const dir = hasPlugin('vue') ? findPackageDir('vue', root) : undefined
  if (!dir) return undefined
  return `@vitejs/plugin-vue${readManifest(dir)?.version?.startsWith('2.') ? '2' : ''}`
}

/** Fails with the install command unless the project has what the config imports. */
export async function assertInstalled(api: PluginAPI): Promise<void> {
  const { root } = api.context
  const vue = vuePluginOf(api)
  const specs = ['vitest@4', vue?.endsWith('2') ? 'vite@7' : 'vite@8', ...(vue ? [vue] : [])]
  const missing = specs.filter((spec) => !findPackageDir(spec.replace(/@\d+$/, ''), root))
  if (missing.length > 0) throw await missingPackagesError(root, missing, 'Unit testing')
}

export const HELPER = 'like-the-build.mjs'
const OWN_CONFIGS = ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs'].map((x) => `vitest.config.${x}`)

// Vue 2 takes the simulated DOM for a browser, and would print its tips in every test file.
const HIDE_VUE_TIPS =
  'onConsoleLog: (text) => !/^(Download the Vue|You are running Vue)/.test(text),'

interface ConfigRequest {
  /** The import of the helper, from the new config's folder. */
  helperImport: string
  /** The path of the project's own config, if it has one. */
  own?: string
  imports?: string[]
  /** The statements that declare `build`. */
  body: string[]
}

/** The name of the project's own Vitest config. */
export const findOwnConfig = ({ resolve }: PluginAPI): string | undefined =>
  OWN_CONFIGS.find((name) => fs.existsSync(resolve(name)))

/** The source of the helper that a config imports. */
export const readHelper = (): string =>
  fs.readFileSync(new URL(`./eject/${HELPER}`, import.meta.url), 'utf8')

function testDefaults(api: PluginAPI): string[] {
  const { pkg } = api.context
  const declared = { ...pkg.dependencies, ...pkg.devDependencies }
  const environment = ['jsdom', 'happy-dom'].find((name) => name in declared)
  const e2e = '@playwright/test' in declared ? ['e2e'] : []
  const folders = ['node_modules', '.git', '.tool', ...e2e]
  return [
    ...(environment ? [`environment: '${environment}',`] : []),
    ...(vuePluginOf(api)?.endsWith('2') ? [HIDE_VUE_TIPS] : []),
    `exclude: [${folders.map((name) => `'**/${name}/**'`).join(', ')}],`,
  ]
}

/** The source of the config that Vitest runs with, both under the service and once ejected. */
export function configSource(api: PluginAPI, request: ConfigRequest): string {
  const { helperImport, own, imports = [], body } = request
  const vue = vuePluginOf(api)
  return [
    ...(vue ? [`import vue from '${vue}'`] : []),
    helperImport,
    ...imports,
    ...(own ? [`import own from ${toJsString(own)}`] : []),
    '',
    'export default (env) => {',
    ...body.map((line) => `  ${line}`),
    '  return likeTheBuild({',
    '    build,',
    '    env,',
    ...(own ? ['    own,'] : []),
    ...(vue ? ['    plugins: [vue()],'] : []),
    '    test: {',
    ...testDefaults(api).map((line) => `      ${line}`),
    '    },',
    '  })',
    '}',
    '',
  ].join('\n')
}
