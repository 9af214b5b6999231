import type { ChildNode, Plugin } from 'postcss'

/** Whether a rule, or something that becomes rules, stands before an `@import`. */
export function hasLateImport(css: string): boolean {
  const last = css.lastIndexOf('@import')
  return last > 0 && /\{|@tailwind|@import-/.test(css.slice(0, last))
}

const mayLead = (node: ChildNode): boolean =>
  node.type === 'comment' ||
  (node.type === 'atrule' && !node.nodes && /^(charset|import|layer)$/.test(node.name))

/** css-loader moved each `@import` to the top. Native CSS refuses one that comes after a rule. */
export const hoistImports: Plugin = {
  postcssPlugin: 'hoist-imports',
  OnceExit(root) {
    // Inside a block it never had an effect.
    root.walkAtRules('import', (node) => void (node.parent !== root && node.remove()))
    const first = root.nodes.find((node) => !mayLead(node))
    for (const node of first ? root.nodes.slice(root.index(first)) : []) {
      if (node.type === 'atrule' && node.name === 'import') first?.before(node)
    }
  },
}
