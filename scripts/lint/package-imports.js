import path from 'node:path'

/** The workspace packages that each package may import. */
const ALLOWED = {
  'shared-utils': [],
  internal: ['shared-utils'],
  'generator-api': ['shared-utils'],
  service: ['shared-utils'],
  cli: ['generator-api', 'shared-utils'],
  plugin: ['service', 'generator-api', 'shared-utils'],
  compat: ['service', 'generator-api', 'shared-utils'],
  ui: ['cli', 'generator-api', 'shared-utils'],
  'test-utils': ['service', 'generator-api'],
}

/**
 * The folders of a package's src/, lowest first. A file may import its own folder and those before
 * it. Files outside these folders are entry points, which no folder may import.
 */
const LAYERS = {
  cli: ['system', 'plugins', 'changes', 'commands', 'bin'],

  service: ['core', 'engines', 'features', 'commands', 'bin'],
}

/** The plugins that bundle the private @tool/compat. */
const WITH_COMPAT = ['plugin-vue-cli', 'plugin-react-scripts', 'plugin-build-scripts']

/** The entries of the private @tool/internal that import nothing, and so suit a generator. */
const INTERNAL_FOR_GENERATORS = /^@tool\/internal\/(text|imports|compiler-options)$/

const LOCATION = /^(?<dir>.*\/packages\/(?<name>[^/]+))\/src\/(?<file>.*)$/
const GENERATOR_FILE = /^(generator|prompts|migrator)(\.ts$|\/)/

function findLayerFault(name, file, target) {
  const layers = LAYERS[name] ?? []
  const [from, to] = [file, target].map((x) => layers.indexOf(x.split('/')[0]))
  if (from === -1 || target.startsWith('../') || (to !== -1 && to <= from)) return undefined
  return `${layers[from]}/ may not import ${target}. Imports go down: ${layers.toReversed().join(' → ')}.`
}

function findFault(filename, specifier, typeOnly) {
  const { dir, name, file } = LOCATION.exec(filename)?.groups ?? {}
  if (!name) return undefined
  if (specifier.startsWith('.')) {
    const target = path.posix.join(path.posix.dirname(filename), specifier)
    if (!target.startsWith(`${dir}/`)) return 'Import another package by its name.'
    return findLayerFault(name, file, path.posix.relative(`${dir}/src`, target))
  }
  const kind = name.startsWith('plugin-') ? 'plugin' : name
  // The service's generator writes the project skeleton, and follows the rules of any plugin's.
  const inGenerator = ['plugin', 'service', 'compat'].includes(kind) && GENERATOR_FILE.test(file)
  const isBundled =
    specifier === '@tool/compat/generator' || (specifier === '@tool/compat' && !inGenerator)
  if (isBundled && WITH_COMPAT.includes(name)) return undefined
  if (specifier.startsWith('@tool/internal/') && name !== 'shared-utils') {
    if (!inGenerator || INTERNAL_FOR_GENERATORS.test(specifier)) return undefined
  }
  if (inGenerator && !typeOnly && !specifier.startsWith('node:')) {
    return "A generator runs before the install, so it may import only types and Node's modules."
  }
  const [, imported, subpath] = /^@tool\/([^/]+)(.*)$/.exec(specifier) ?? []
  if (!imported) return undefined
  if (/^\/(src|dist)\b/.test(subpath)) return `Use the public exports of @tool/${imported}.`
  if (kind === 'plugin' && imported === 'ui' && typeOnly) return undefined
  const allowed = ALLOWED[inGenerator ? 'plugin' : kind] ?? []
  return allowed.includes(imported) ? undefined : `@tool/${name} may not import @tool/${imported}.`
}

/** ESLint rule that keeps imports between packages pointing one way. */
export const packageImports = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const filename = context.filename.replaceAll('\\', '/')
    const check = (node) => {
      if (typeof node.source?.value !== 'string') return
      const typeOnly =
        node.type === 'TSImportType' || (node.importKind ?? node.exportKind) === 'type'
      const message = findFault(filename, node.source.value, typeOnly)
      if (message) context.report({ node, message })
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    }
  },
}
