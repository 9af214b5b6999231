import { sameTokens } from '../code/same-tokens.ts'
import { isBinary, toText } from '../files/text.ts'
import type { Content } from '../files/view.ts'

// Languages where layout carries no meaning.
const FREE_FORM = /\.([cm]?[jt]s|[jt]sx|vue|css|scss|less|html|jsonc?)$/

/** True when two pieces of a file differ only in what a formatter changes. */
export const isReformatted = (path: string, a: string, b: string): boolean =>
  FREE_FORM.test(path) && sameTokens(a, b)

export const sameCode = (path: string, a: Content, b: Content): boolean =>
  !!a && !!b && !isBinary(a) && !isBinary(b) && isReformatted(path, toText(a), toText(b))
