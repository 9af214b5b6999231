import fs from 'node:fs'

const { readFileSync } = fs

// Imports, strings and addresses are matched only so that they are passed over.
const DEEP = /@import[^;\n]*|"[^"\n]*"|'[^'\n]*'|url\([^)]*\)|(\/deep\/|>>>)/g

/** Dart Sass refuses `/deep/` and drops a rule with `>>>`. `::v-deep` means the same to Vue. */
export const rewriteDeep = (source: string): string =>
  source.replace(DEEP, (found, deep) => (deep ? '::v-deep ' : found))

/** Node's `fs` for Dart Sass, which reads a relative import itself, before it asks any importer. */
export const sassFiles: { readFileSync: unknown } = {
  ...fs,
  readFileSync(...args: Parameters<typeof fs.readFileSync>) {
    const content = readFileSync(...args)
    const isSass = typeof content === 'string' && /\.s[ac]ss$/.test(String(args[0]))
    return isSass ? rewriteDeep(content) : content
  },
}
