import { didYouMean, findPluginId, isRecord, ToolError } from '@tool/shared-utils'
import { blame, callAs } from '../problems/blame.ts'
import { explainCrash } from '../problems/explain-crash.ts'
import type { Project } from '../project/project.ts'
import type { RawConfig } from '../types/chain.ts'
import type { Bundler, Engine } from '../types/engine.ts'
import { optionalMembersOf } from './expect-type.ts'
import type { Owner } from './registry.ts'

const listOf = (value: unknown): Record<string, unknown>[] => [value].flat().filter(isRecord)

function checkRule(rule: Record<string, unknown>): void {
  const uses = listOf(rule.use).filter((use) => use.__useName !== undefined)
  const empty = uses.find((use) => !use.loader)
  if (empty) {
    const name = [rule.__ruleNames].flat().join('.')
    const others = uses.filter((use) => use.loader).map((use) => use.__useName)
    throw new ToolError(`The use "${String(empty.__useName)}" of rule "${name}" has no loader.`, {
      code: 'BAD_CHAIN',
      hint: `.use() with a new name adds a use: give it a .loader(), or take it out. Other uses of the rule: ${others.join(', ') || 'none'}.`,
    })
  }
  for (const child of [...listOf(rule.rules), ...listOf(rule.oneOf)]) checkRule(child)
}

/** Finds the config mistakes that would crash an engine without a useful message. */
function checkConfig({ name, module, plugins }: RawConfig): void {
  for (const rule of listOf(module?.rules)) checkRule(rule)
  if (!Array.isArray(plugins)) return
  const index = plugins.findIndex((plugin) => plugin && typeof plugin.apply !== 'function')
  if (index === -1) return
  throw new ToolError(`plugins.${index} of task "${name}" is not a bundler plugin.`, {
    code: 'BAD_ENGINE_CONFIG',
    hint: `It needs an "apply" method. Check the "plugins" that configureWebpack adds.`,
  })
}

/**
 * Wraps an engine so that its errors name its plugin. Those of `createCompiler` blame the config.
 */
export function blameEngine(owner: Owner, engine: Engine): Engine {
  return {
    name: engine.name,
    ...optionalMembersOf(engine),
    load() {
      try {
        return engine.load()
      } catch (error) {
        throw blame(owner, error)
      }
    },
    createCompiler(configs) {
      configs.forEach(checkConfig)
      try {
        return engine.createCompiler(configs)
      } catch (error) {
        throw explainCrash(error, engine.name)
      }
    },
    loadDevServer: () => callAs(owner, () => engine.loadDevServer()),
  }
}

// Taken from the list of plugins, so that the name is known before the engine's plugin has run.
function engineName({ builtIns, commandLine, options, pluginIds }: Project): string {
  const installed = builtIns.officialEngines.find(({ plugin }) => findPluginId(plugin, pluginIds))
  return commandLine.engine ?? options.engine ?? installed?.name ?? 'webpack'
}

export function selectEngine(project: Project): Engine {
  const name = engineName(project)
  const found = project.registry.engines.get(name)
  if (found) return found.engine
  const names = [...project.registry.engines.keys()]
  const official = project.builtIns.officialEngines.find((engine) => engine.name === name)
  throw new ToolError(`The engine "${name}" is not available.`, {
    code: 'UNKNOWN_ENGINE',
    hint: official
      ? `It comes with ${official.plugin}. Run: tool add ${name}`
      : `${didYouMean(name, names)}Engines: ${names.join(', ')}.`,
    usage: project.commandLine.engine !== undefined,
  })
}

/** `api.bundler`. Reading its name loads nothing. */
export function createBundler(project: Project): Bundler {
  const load = () => selectEngine(project).load()
  return new Proxy({} as Bundler, {
    get: (_, key): unknown => (key === 'name' ? engineName(project) : Reflect.get(load(), key)),
    has: (_, key) => key === 'name' || key in load(),
  })
}
