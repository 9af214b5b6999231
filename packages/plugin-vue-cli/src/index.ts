import type { ServicePlugin } from '@tool/service'
import { defaultOptions } from './config/default-options.ts'
import { applyHosted } from './host/apply-hosted.ts'
import { applyOfficial } from './official/apply-official.ts'
import { openProject, type Changes } from './open-project.ts'

export { hostedModes as defaultModes } from './host/hosted-modes.ts'

export const requires: string[] = ['vue']

const vueCliPlugin: ServicePlugin = async (api) => {
  const changes: Changes = { chain: [], afterChain: [], raw: [] }
  const vue = openProject(api, defaultOptions(), changes)
  await applyOfficial(vue)
  await applyHosted(vue)
  api.chainWebpack('app', (config) => {
    for (const change of [...changes.chain, ...changes.afterChain]) change(config)
  })
  for (const change of changes.raw) api.configureWebpack(change)
}

export default vueCliPlugin
