import type { Tree } from '@tool/generator-api'

/** The file of a module that is named without its extension. */
export function findScript(tree: Tree, stem: string): string | undefined {
  return ['tsx', 'ts', 'jsx', 'js'].map((extension) => `${stem}.${extension}`).find(tree.exists)
}

/** The module that `./router` already means in the entry, if any. */
export function findRouter(tree: Tree): string | undefined {
  return findScript(tree, 'src/router') ?? findScript(tree, 'src/router/index')
}
