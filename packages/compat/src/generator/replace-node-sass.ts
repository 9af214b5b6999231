import type { ManifestEditor } from './edit-manifest.ts'

/** Removes node-sass, unless a script runs it or the name is an alias. Says whether it did. */
export function removeNodeSass({ pkg, declared, set, warn }: ManifestEditor): boolean {
  const range = declared['node-sass']
  if (range === undefined || range.startsWith('npm:')) return false
  const isRun = Object.values(pkg.scripts ?? {}).some((line) =>
    /(?<![\w-]|rebuild )node-sass(?![\w-])/.test(line),
  )
  if (isRun) {
    warn('A script runs node-sass, which does not install on a current Node. Change it to sass.')
  } else set('node-sass', null)
  return !isRun
}

/** Puts sass in the place of node-sass, which is not built for a current Node. */
export function replaceNodeSass(editor: ManifestEditor): void {
  if (!removeNodeSass(editor)) return
  editor.add('sass', '^1.77.0')
  editor.info('Replaced node-sass, which does not install on a current Node, with sass.')
}
