import fs from 'node:fs'
import type { PluginAPI } from '@tool/service'
import { toJsString } from '@tool/shared-utils'
import { vuePluginOf } from './packages.ts'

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
