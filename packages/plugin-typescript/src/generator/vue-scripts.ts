// Comments are matched too, and a block with its content, so that neither is searched for tags.
const BLOCK = /<!--[^]*?-->|<script((?:\s(?:"[^"]*"|'[^']*'|[^'">])*)?)>([^]*?<\/script>)/g
const LANG = /\slang=["']?(\w+)["']?/

const langOf = (attributes: string): string => LANG.exec(attributes)?.[1] ?? 'js'

const listScripts = (source: string): string[] =>
  [...source.matchAll(BLOCK)].flatMap(([, attributes]) => attributes ?? [])

/** True for a component with a JavaScript block, unless a script of it is in another file. */
export function hasPlainScript(source: string): boolean {
  const scripts = listScripts(source)
  const isPlain = (attributes: string): boolean => /^jsx?$/.test(langOf(attributes))
  return scripts.some(isPlain) && !scripts.some((attributes) => /\ssrc=/.test(attributes))
}

/** The code of a component's `lang="ts"` blocks. */
export const typedCode = (source: string): string =>
  [...source.matchAll(BLOCK)]
    .filter(([, attributes = '']) => langOf(attributes) === 'ts')
    .map(([, , rest = '']) => rest.replace(/<\/script>$/, ''))
    .join('\n')

/** Sets `lang` on each script block. Vue demands the same one on both. */
export function withTypedScripts(source: string, hasJsx: boolean): string {
  const isTsx = hasJsx || listScripts(source).some((attributes) => langOf(attributes).endsWith('x'))
  const lang = ` lang="${isTsx ? 'tsx' : 'ts'}"`
  return source.replace(BLOCK, (whole, attributes?: string, rest?: string) => {
    if (attributes === undefined) return whole
    const typed = LANG.test(attributes) ? attributes.replace(LANG, lang) : attributes + lang
    return `<script${typed}>${rest}`
  })
}
