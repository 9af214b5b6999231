import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import type { PluginAPI } from '@tool/service'
import { isRecord, messageOf, readText, ToolError } from '@tool/shared-utils'
import type { Aliases } from '../modules/alias-modules.ts'

export interface GivenOptions {
  options: Record<string, unknown>
  /** Where they came from, as messages name it. */
  file: string
}

const NAMES = ['vue.config.js', 'vue.config.cjs', 'vue.config.mjs']

async function importConfig(file: string, isModule: boolean, aliases: Aliases): Promise<unknown> {
  const require = createRequire(file)
  // A restart has to read the file again.
  delete require.cache[require.resolve(file)]
  if (!isModule) return require(file) as unknown
  // Node's own `import` cannot be given a package that is not installed.
  const source = readText(file) ?? ''
  const virtualModules = Object.fromEntries(
    Object.entries(aliases)
      .filter(([name]) => source.includes(name))
      .map(([name, load]) => [name, load(path.dirname(file))] as const)
      .filter(([, standIn]) => standIn),
  )
  const { createJiti } = await import('jiti')
  const jiti = createJiti(file, { virtualModules, fsCache: false, moduleCache: false })
  return jiti.evalModule(source, { filename: file, async: true, forceTranspile: true })
}

/** Reads `vue.config.js`, or else the `vue` key of package.json. */
export async function loadOptions(api: PluginAPI, aliases: Aliases): Promise<GivenOptions> {
  const { root, pkg, configFiles } = api.context
  const files = [process.env.VUE_CLI_SERVICE_CONFIG_PATH || [], NAMES]
    .flat()
    .map((name) => api.resolve(name))
  for (const file of files) configFiles.add(file)
  const found = files.find((file) => fs.existsSync(file))
  const file = found ? path.relative(root, found) : 'the "vue" key of package.json'
  const fail = (fault: string, hint: string, cause?: unknown): never => {
    throw new ToolError(`${file} ${fault}`, { code: 'BAD_CONFIG', hint, cause })
  }

  let options: unknown = structuredClone(pkg.vue ?? {})
  if (found) {
    if (pkg.vue) api.logger.warn(`The "vue" key of package.json is not read, since ${file} exists.`)
    const isModule = found.endsWith('.mjs') || (pkg.type === 'module' && found.endsWith('.js'))
    try {
      const loaded = await importConfig(found, isModule, aliases)
      const exported = isRecord(loaded) && 'default' in loaded ? loaded.default : loaded
      options = await (typeof exported === 'function' ? (exported as () => unknown)() : exported)
    } catch (cause) {
      const [reason = ''] = messageOf(cause).split('\nRequire stack')
      const hint = /^Cannot find (module|package) '[^./]/.test(reason)
        ? 'It may have come with Vue CLI. Add it to devDependencies.'
        : 'Correct the file, and run the command again.'
      fail(`could not be loaded: ${reason}`, hint, cause)
    }
  }
  if (isRecord(options)) return { options, file }
  return fail('does not give an object.', 'Export an object, or a function that returns one.')
}
