import { didYouMean, findPluginId, ToolError } from '@tool/shared-utils'
import type { Project } from '../project/project.ts'
import type { Bundler, Engine } from '../types/engine.ts'

// Told from the list of plugins, so that it is right before the engine's plugin has run.
function engineName({ commandLine, options, pluginIds }: Project): string {
  const fallback = findPluginId('@tool/plugin-rspack', pluginIds) ? 'rspack' : 'webpack'
  return commandLine.engine ?? options.engine ?? fallback
}

export function selectEngine(project: Project): Engine {
  const name = engineName(project)
  const found = project.registry.engines.get(name)
  if (found) return found.engine
  const names = [...project.registry.engines.keys()]
  throw new ToolError(`The engine "${name}" is not available.`, {
    code: 'UNKNOWN_ENGINE',
    hint:
      name === 'rspack'
        ? 'It comes with @tool/plugin-rspack. Run: tool add rspack'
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
