import { ToolError } from '@tool/shared-utils'
import { PLUGIN, TASK } from '../chain/chain-names.ts'
import type { ResolvedTask } from '../types/chain.ts'
import type { LibraryFormat } from '../types/options.ts'
import type { ServicePlugin } from '../types/plugin.ts'
import { readLibrary } from './read-library.ts'
import { shapeLibrary } from './shape-library.ts'

const commands = ['build', 'inspect']
const FOR_PAGES = [PLUGIN.HTML, PLUGIN.COPY, PLUGIN.INTEGRITY, PLUGIN.MANIFEST]

function checkFlags({ target = 'app', name, formats }: Record<string, unknown>): void {
  const fail = (message: string, hint: string): never => {
    throw new ToolError(message, { code: 'BAD_FLAG', hint, usage: true })
  }
  if (target !== 'app' && target !== 'lib') {
    fail(`There is no target "${String(target)}".`, 'Use --target app or --target lib.')
  }
  if (target === 'app' && (name ?? formats) !== undefined) {
    fail(`${name ? '--name' : '--formats'} is for a library.`, 'Add --target lib.')
  }
}

/** `--target lib`. The task `app` runs once for each format, so what plugins add to it applies. */
export const libraryPlugin: ServicePlugin = (api) => {
  const { args, command } = api.context
  api.registerCliOption({
    name: 'target',
    commands,
    description: 'What to build: app (default), or lib with an optional entry file after it',
    validation: 'string',
  })
  if (!commands.includes(command)) return
  api.onHook('beforeConfig', () => checkFlags(args))

  let current: LibraryFormat | undefined
  api.chainWebpack(TASK.APP, (config, { task }) => {
    // A task that extends `app` is not the library.
    if (args.target !== 'lib' || task !== TASK.APP) return
    const library = readLibrary(api)
    shapeLibrary(config, library, current ?? library.formats[0] ?? 'esm')
  })

  function resolveFormat(format: LibraryFormat, index: number): ResolvedTask {
    current = format
    const chain = api.resolveChainableWebpackConfig(TASK.APP)
    current = undefined
    // Only now, so that a config which taps them serves for both targets.
    for (const name of FOR_PAGES) chain.plugins.delete(name)
    const config = api.resolveWebpackConfig(chain)
    if (index > 0) config.name = `${TASK.APP}-${format}`
    return { name: config.name ?? TASK.APP, config }
  }

  api.onHook('afterConfig', ({ tasks }) => {
    const index = tasks.findIndex(({ name }) => name === TASK.APP)
    if (args.target !== 'lib' || index < 0) return
    tasks.splice(index, 1, ...readLibrary(api).formats.map(resolveFormat))
  })
}
