import path from 'node:path'
import type { SFCStyleBlock } from 'vue/compiler-sfc'
import { blockRequest } from './block-request.ts'
import { compiler } from './compiler.ts'
import { attributesQuery, type Visit } from './visit.ts'

/** What a stylesheet resolves from its own folder. An escape could hide any of it. */
const NEEDS_FOLDER = /url\(|src\(|image(-set)?\(|@import|\\[\da-z]/i

/** A finished block as a data URL, for which the engine reads no file and runs no loader. */
function finishedRequest(visit: Visit, style: SFCStyleBlock, id: string, index: number) {
  const { resourcePath: filename } = visit.context
  const { content, scoped } = style
  // The URL decides a module's id, which a checkout with CRLF must not change.
  const source = content.replaceAll('\r\n', '\n')
  const options = { source, filename, scoped, id: `data-v-${id}`, isProd: true }
  const { code, errors } = compiler.compileStyle(options)
  if (errors.length > 0) return undefined
  const data = `data:text/css;base64,${Buffer.from(code).toString('base64')}`
  return JSON.stringify(`./${path.basename(filename)}.css?style=${index}!=!${data}`)
}

/** The imports of a component's style blocks, and the members of its `__cssModules`. */
export function importStyles(
  visit: Visit,
  styles: SFCStyleBlock[],
  id: string,
): { imports: string[]; modules: string[] } {
  const modules: string[] = []
  const imports = styles.map((style, index) => {
    const { lang = 'css', module, content, attrs } = style
    const query = `?vue&type=style&index=${index}&id=${id}${attributesQuery(attrs, lang)}`
    if (module) {
      modules.push(`${JSON.stringify(module === true ? '$style' : module)}: _sfc_style${index}`)
      return `import _sfc_style${index} from ${blockRequest(visit.context, lang, query)}`
    }
    const isLeftAlone = (asked: string): boolean => {
      const { uses, isOpaque, type } = visit.effectsOf('css', asked)
      return uses.length === 0 && !isOpaque && type === 'css/auto'
    }
    const canFinish =
      lang === 'css' &&
      !visit.context.sourceMap &&
      !NEEDS_FOLDER.test(content) &&
      [query, `?style=${index}`].every(isLeftAlone)
    const finished = canFinish ? finishedRequest(visit, style, id, index) : undefined
    return `import ${finished ?? blockRequest(visit.context, lang, query)}`
  })
  return { imports, modules }
}
