import fs from 'node:fs'
import path from 'node:path'
import { importFile, loadFailure, type Callback, type Settings, type StandIn } from '@tool/compat'
import type { PluginAPI } from '@tool/service'
import { isRecord, ToolError } from '@tool/shared-utils'

export interface GivenOptions {
  options: Settings
  /** Where they came from, as messages name it. */
  file: string
}

const NAMES = ['vue.config.js', 'vue.config.cjs', 'vue.config.mjs']

/** Reads `vue.config.js`, or else the `vue` key of package.json. */
export async function loadOptions(api: PluginAPI, standIn: StandIn): Promise<GivenOptions> {
  const { root, pkg, configFiles: files } = api.context
  const places = [process.env.VUE_CLI_SERVICE_CONFIG_PATH || [], NAMES]
    .flat()
    .map((name) => api.resolve(name))
  for (const place of places) files.add(place)
  const found = places.find((place) => fs.existsSync(place))
  const file = found ? path.relative(root, found) : 'the "vue" key of package.json'

  let options: unknown = structuredClone(pkg.vue ?? {})
  if (found) {
    if (pkg.vue) api.logger.warn(`The "vue" key of package.json is not read, since ${file} exists.`)
    try {
      const exported = await importFile(found, { files, standIn })
      options = await (typeof exported === 'function' ? (exported as Callback)() : exported)
    } catch (cause) {
      throw loadFailure(found, cause)
    }
  }
  if (isRecord(options)) return { options, file }
  throw new ToolError(`${file} does not give an object.`, {
    code: 'BAD_CONFIG',
    hint: 'Export an object, or a function that returns one.',
  })
}
