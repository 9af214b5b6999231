import fs from 'node:fs'
import path from 'node:path'
import {
  findPackageDir,
  isInside,
  isOfficial,
  listPluginIds,
  readManifest,
  ToolError,
} from '@tool/shared-utils'
import { builtFile } from '../../core/own-files.ts'
import { callHook } from '../../core/plugin-api/registry.ts'
import { BUILT_IN, isBuiltIn } from '../../core/problems/blame.ts'
import { loadProject } from '../../core/project/load-project.ts'
import type { Project, ProjectRequest } from '../../core/project/project.ts'
import type { Ejection } from '../../core/types/hooks.ts'
import {
  copyHelper,
  dependOn,
  findOwner,
  HELPERS_DIR,
  isDropped,
  type ProjectAdditions,
} from './copy-helpers.ts'
import { createReferences } from './references.ts'
import { resolveVariant, selectEjectableEngine, type EjectableEngine } from './resolve-variant.ts'
import { rewriteScripts } from './rewrite-scripts.ts'
import { ENV_TRACER } from './to-code.ts'
import { writeConfig } from './write-config.ts'

/** What `tool eject` is to do. A CLI of another version may read it, so it carries a format. */
interface EjectionPlan extends Omit<Ejection, 'commands'> {
  format: 1
  configFile: string
  /** The project's config file, which the new one replaces. */
  obsoleteFile?: string
  scripts: Record<string, string>
  /** The packages to take out of package.json. */
  dropped: string[]
  /** The new file of the types that `@tool/service/client` gave. */
  clientTypes: { path: string; text: string }
}

function lostHooks({ registry }: Project): string[] {
  const handled = registry.listeners
    .filter(({ name }) => name === 'eject')
    .map(({ owner }) => JSON.stringify(owner))
  return registry.listeners.flatMap(({ owner, name }) => {
    const plugin = 'plugin' in owner ? owner.plugin : BUILT_IN
    const isLost =
      !name.endsWith('Config') &&
      !plugin.startsWith(BUILT_IN) &&
      !handled.includes(JSON.stringify(owner))
    return isLost ? [`The ${name} hook of ${plugin} will no longer run.`] : []
  })
}

function addEngine(additions: ProjectAdditions, project: Project, engine: EjectableEngine): void {
  const { root } = project.context
  const { packages, devDependencies } = engine.eject
  const owner = project.registry.engines.get(engine.name)?.owner
  const plugin = owner && 'plugin' in owner && !isBuiltIn(owner) ? owner.plugin : '@tool/service'
  const dir = plugin.startsWith('./') ? path.resolve(root, plugin) : findPackageDir(plugin, root)
  const from = findOwner(dir ?? builtFile(''))
  for (const needed of packages) if (from) dependOn(additions, needed, from)
  Object.assign(additions.devDependencies, devDependencies, { dotenv: '^18.0.0' })
  const service = findOwner(builtFile(''))
  if (service) copyHelper(additions, 'load-env', service)
}

/** Works out the files, packages and scripts with which a project builds without the service. */
async function describeEjection(request: ProjectRequest, flags: string[]): Promise<EjectionPlan> {
  async function using<T>(argv: string[], work: (project: Project) => Promise<T>): Promise<T> {
    process.env[ENV_TRACER] = ENV_TRACER
    const project = await loadProject({ ...request, argv: [...argv, ...flags] })
    try {
      return await work(project)
    } finally {
      project.close()
      delete process.env[ENV_TRACER]
    }
  }

  const references = createReferences(fs.realpathSync(request.cwd))
  const variant = (project: Project) => resolveVariant(project, references)
  const served = await using(['serve'], variant)
  const unoptimised = await using(['build', '--mode=development'], variant)
  return using(['build'], async (project) => {
    const built = await variant(project)
    const { root, pkg } = project.context
    const engine = selectEjectableEngine(project)
    const { name } = engine
    addEngine(references, project, engine)
    const configFile = `${name}.config.${pkg.type === 'module' ? 'js' : 'mjs'}`
    const config = writeConfig({ name, ...engine.eject }, references, [built, served, unoptimised])
    const ejection: Ejection = {
      files: { [configFile]: config, ...references.files },
      devDependencies: references.devDependencies,
      commands: { build: `${name} build`, serve: `${name} serve`, start: `${name} serve` },
      notes: [
        `The browser targets are now fixed in ${configFile}.`,
        ...lostHooks(project),
        ...project.pluginIds
          .filter((id) => id.startsWith('./'))
          .map((id) => `The plugin ${id} is no longer loaded. Keep it to return later.`),
      ],
    }
    await callHook(project.registry, 'eject', ejection)

    const { commands, ...rest } = ejection
    const { scripts, notes } = rewriteScripts(pkg.scripts ?? {}, commands)
    const official = Object.keys({ ...pkg.dependencies, ...pkg.devDependencies }).filter(isOfficial)
    const dependentPlugins = listPluginIds(pkg).filter((id) =>
      isDropped({ name: id, manifest: readManifest(findPackageDir(id, root) ?? root) ?? {} }),
    )
    const source = path.resolve(root, project.configFile)
    const isOwnFile =
      /^tool\.config\./.test(path.basename(source)) &&
      isInside(root, source) &&
      fs.existsSync(source)
    const types = fs.readFileSync(builtFile('../client.d.ts'), 'utf8').replace(/ Use: .*/, '')
    return {
      ...rest,
      format: 1,
      configFile,
      obsoleteFile: isOwnFile ? path.basename(source) : undefined,
      scripts,
      dropped: [...new Set([...official, ...dependentPlugins])],
      clientTypes: { path: `${HELPERS_DIR}/client.d.ts`, text: types },
      notes: [...rest.notes, ...notes],
    }
  })
}

/**
 * The service's half of `tool eject`: `eject --plan <file> [flags]` describes the change in a file,
 * and the CLI carries it out. It is not a registered command, as it loads the project once per
 * mode.
 */
export async function runEject(request: ProjectRequest): Promise<number> {
  const [flag, file, ...flags] = request.argv
  if (flag !== '--plan' || !file) {
    throw new ToolError('Ejecting changes the project, so it is a command of the CLI.', {
      code: 'UNKNOWN_COMMAND',
      hint: 'Run: tool eject',
      usage: true,
    })
  }
  const forProject = flags.filter((item) => item !== '--json')
  fs.writeFileSync(file, JSON.stringify(await describeEjection(request, forProject)))
  return 0
}
