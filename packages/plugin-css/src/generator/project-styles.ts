import type { GeneratorAPI, Tree } from '@tool/generator-api'

export const hasStarter = (tree: Tree): boolean => tree.exists('src/assets/starter.css')

/** Adds the dev dependencies that the project lacks. Returns the ranges that it had before. */
export function addMissingPackages(
  api: GeneratorAPI,
  choose: (own: Record<string, string>) => Record<string, string>,
): Record<string, string> {
  let own: Record<string, string> = {}
  api.extendPackage(({ dependencies, devDependencies }) => {
    own = { ...dependencies, ...devDependencies }
    const missing = Object.entries(choose(own)).filter(([name]) => !dependencies?.[name])
    if (missing.length === 0) return {}
    return {
      devDependencies: Object.fromEntries(
        missing.map(([name, range]) => [name, own[name] ?? range]),
      ),
    }
  })
  return own
}

/** Writes a stylesheet under src/styles, and imports it in the entry. */
export function addStylesheet(api: GeneratorAPI, name: string): void {
  const { tree, entryFile } = api
  api.render({ [`src/styles/${name}`]: `../template/${name}` }, { starter: hasStarter(tree) })
  if (tree.exists(entryFile)) api.injectImports(entryFile, `import './styles/${name}'`)
  else api.exitLog(`Import src/styles/${name} in the app's entry.`, 'warn')
}
