import type { ServicePlugin } from '@tool/service'
import { applyChanges } from './apply-changes.ts'
import { addFlags, quietDryRun } from './commands/add-flags.ts'
import { buildLibrary } from './commands/build-library.ts'
import { completeOptions, loadOptions } from './config/load-options.ts'
import { passOptions } from './config/pass-options.ts'
import { applyHosted } from './host/apply-hosted.ts'
import { applyOfficial } from './official/apply-official.ts'
import { openProject, type Changes } from './open-project.ts'
import { moveBusyPort } from './serve/dev-server-options.ts'
import { aliasModules } from './stand-ins/alias-modules.ts'

export { hostedModes as defaultModes } from './host/apply-hosted.ts'
export { nodeEnv } from './config/load-options.ts'

/** The Vue plugin compiles the components. */
export const requires: string[] = ['vue']

/** Runs a project that was written for Vue CLI, with its config and its plugins. */
const vueCliPlugin: ServicePlugin = async (api) => {
  const given = await loadOptions(api, aliasModules(api))
  const changes: Changes = { chain: [], afterChain: [], raw: [] }
  const vue = openProject(api, completeOptions(given, api), changes)
  applyOfficial(vue)
  await applyHosted(vue)

  passOptions(vue)
  // A hosted plugin's command may change the options again, before it starts a build.
  api.onHook('beforeConfig', () => passOptions(vue))
  addFlags(vue)
  buildLibrary(vue)
  quietDryRun(vue)
  moveBusyPort(vue)
  applyChanges(vue, changes, given.file)
}

export default vueCliPlugin
