import type { Generator } from '@tool/generator-api'
import { OLD_PACKAGES, planPackages, WEBPACK_RANGE } from './generator/plan-packages.ts'
import { rewriteScript } from './generator/rewrite-script.ts'

type API = Parameters<Generator>[0]
type Ranges = Record<string, string>

interface Manifest {
  scripts?: Ranges
  dependencies?: Ranges
  devDependencies?: Ranges
  overrides?: Record<string, unknown>
}

const IMPORT =
  /(?:require\(\s*|^import\s+(?!type\b)[^;'"]*?\b(?:Service|Context|createContext|build|start)\b[^;'"]*?from\s*)['"](?:@alib\/)?build-scripts['"/]/m

/** A file that runs build-scripts as a library, as every toolchain on version 2 does. */
const findLibraryUse = ({ tree }: API): string | undefined =>
  tree
    .list()
    .filter((file) => /\.[cm]?[jt]s$/.test(file) && !/^(build|dist)\//.test(file))
    .find((file) => IMPORT.test(tree.read(file) ?? ''))

function rewriteScripts(api: API, given: Ranges): Ranges {
  const scripts: Ranges = {}
  for (const [name, script] of Object.entries(given)) {
    const next = rewriteScript(script)
    scripts[name] = next
    if (/(?<![\w-])build-scripts(\.js)?\s/.test(next)) {
      api.exitLog(`The script "${name}" still names build-scripts. Use tool-service in it.`, 'warn')
    }
    if (!/tool-service serve/.test(next)) continue
    if (/tool-service serve[^;&|]*\s--inspect\b/.test(next)) {
      api.exitLog(`"${name}": --inspect is not supported. Use NODE_OPTIONS=--inspect.`, 'warn')
    }
    if (next !== script && !next.includes('--host')) {
      api.exitLog(`"${name}" now serves only this machine. Add --host to open it up.`, 'info')
    }
  }
  return scripts
}

/** What the project got through build-scripts or its plugins, without naming it. */
function undeclared(api: API, declared: Ranges, scripts: Ranges): Ranges {
  const added: Ranges = {}
  if (!api.hasPlugin('rspack')) added['webpack-dev-server'] = '^5.2.7'
  if (Object.values(scripts).some((script) => script.includes('tool-service test'))) {
    // The transformers of that time's plugins do not fit Jest 27.
    added.jest = '^26.6.3'
  }
  // The dev server needs it too, and an old lockfile leaves the service's copy nested.
  if (
    !api.hasPlugin('rspack') ||
    Object.keys(declared).some((name) =>
      /build-plugin-|build-scripts-config|-loader$|webpack-plugin$/.test(name),
    )
  ) {
    added.webpack = WEBPACK_RANGE
  }
  // With legacy-peer-deps, npm may put ajv-keywords 5 beside ESLint's ajv 6, which crashes loaders
  // and the dev server. Version 3 in that place keeps version 5 next to the ajv 8 that it needs.
  const checksOptions = added.webpack ?? declared.webpack
  if (checksOptions && /^\D*6\b/.test(declared.ajv ?? '6')) added['ajv-keywords'] = '^3.5.2'
  return Object.fromEntries(Object.entries(added).filter(([name]) => !declared[name]))
}

const generator: Generator = (api) => {
  const pkg = JSON.parse(api.tree.read('package.json') ?? '{}') as Manifest
  const declared = { ...pkg.dependencies, ...pkg.devDependencies }
  const scripts = rewriteScripts(api, pkg.scripts ?? {})
  const { changes, notes } = planPackages(declared)
  const added = undeclared(api, declared, scripts)
  Object.assign(changes, added)
  if (added.jest) notes.push(`jest ${added.jest} is added, for the tests.`)

  const old = OLD_PACKAGES.filter((name) => declared[name])
  const user = old.length > 0 ? findLibraryUse(api) : undefined
  if (user === undefined) for (const name of old) changes[name] = null
  else {
    api.exitLog(
      `${user} imports build-scripts, so that package stays. Plugins and commands that it adds in code are not carried over: list the plugins in the build config, and run tool-service.`,
      'warn',
    )
  }
  // Version 2 has no bin, so nothing may have been rewritten.
  if (!Object.values(scripts).some((script) => script.includes('tool-service'))) {
    scripts[scripts.build ? 'tool:build' : 'build'] = 'tool-service build'
    scripts[scripts.start ? 'tool:start' : 'start'] = 'tool-service serve'
  }

  const fields: Record<string, Record<string, string | null>> = { scripts }
  for (const [name, range] of Object.entries(changes)) {
    const field = pkg.dependencies?.[name] ? 'dependencies' : 'devDependencies'
    fields[field] = { ...fields[field], [name]: range }
  }
  // Old plugins name webpack 4 as a peer, which npm would refuse next to version 5.
  const webpack = changes.webpack ?? declared.webpack
  if (webpack && (changes.webpack || !pkg.overrides?.webpack)) fields.overrides = { webpack }
  api.extendPackage(fields, { prune: true, forceOverwrite: true })
  for (const note of notes) api.exitLog(note, 'info')
}

export default generator
