import { createHash } from 'node:crypto'
import path from 'node:path'
import type { SFCDescriptor, SFCScriptBlock, SFCStyleBlock } from 'vue/compiler-sfc'
import { ONE_PASS } from '../style-queries.ts'
import { attributesQuery, blockRequest, type Output, type Visit } from './visit.ts'
import { compiler, dependOnTypes, parse, requireFromCompiler } from './compiler.ts'
import type { RuleEffects } from './match-rules.ts'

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
function importStyles(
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

interface Mapping {
  generatedLine: number
  generatedColumn: number
  originalLine: number | null
  originalColumn: number
  name: string | null
}

interface SourceMaps {
  SourceMapConsumer: new (map: object) => { eachMapping(visit: (one: Mapping) => void): void }
  SourceMapGenerator: new () => {
    addMapping(mapping: object): void
    setSourceContent(file: string, content: string): void
    toJSON(): object
  }
}

let library: SourceMaps | undefined

/** One source map for pieces of code that follow each other, each on new lines. */
function joinMaps(pieces: Output[], file: string, content: string): object {
  library ??= requireFromCompiler('source-map-js') as SourceMaps
  const joined = new library.SourceMapGenerator()
  joined.setSourceContent(file, content)
  let offset = 0
  for (const { code, map } of pieces) {
    const add = (one: Mapping): void => {
      if (one.originalLine === null) return
      joined.addMapping({
        source: file,
        name: one.name,
        original: { line: one.originalLine, column: one.originalColumn },
        generated: { line: one.generatedLine + offset, column: one.generatedColumn },
      })
    }
    if (map) new library.SourceMapConsumer(map).eachMapping(add)
    offset += code.split('\n').length
  }
  return joined.toJSON()
}

/** A whole component as one module, still in the language of its script. */
export interface Component extends Output {
  lang: string
  /** The query of its script block, and what the rules do to that. */
  query: string
  effects: RuleEffects
  /** Where the types of its props came from. */
  typeFiles: string[]
}

// As long as `export default`, so that the columns in the script's source map stay right.
const MAIN = '_sfc_m'
const RENDER = '_sfc_r'

/** The Vue loader's id, so that a component has the same scope on both paths. */
function scopeId({ context, source }: Visit): string {
  const relative = path.relative(context.rootContext, context.resourcePath).replaceAll('\\', '/')
  const text = `${relative.replace(/^(\.\.\/)+/, '')}\n${source.replaceAll('\r\n', '\n')}`
  return createHash('sha256').update(text).digest('hex').slice(0, 8)
}

function hasPlainBlocks(descriptor: SFCDescriptor): boolean {
  const { template, script, scriptSetup, styles, customBlocks, source } = descriptor
  return (
    customBlocks.length === 0 &&
    !template?.lang &&
    !source.includes('_sfc_') &&
    [template, script, scriptSetup, ...styles].every(
      (block) => !block || !('src' in block.attrs || 'vapor' in block.attrs),
    )
  )
}

/** CommonJS and exported declarations would not survive being assigned to a variable. */
const exportsExpression = ({ scriptAst = [] }: SFCScriptBlock): boolean =>
  scriptAst.some(
    (node) =>
      node.type === 'ExportDefaultDeclaration' && !node.declaration.type.endsWith('Declaration'),
  )

function templateOptions({ options, context }: Visit, isTS: boolean) {
  const { compilerOptions, transformAssetUrls } = options
  const plugins = compilerOptions?.expressionPlugins ?? []
  const expressionPlugins = isTS ? [...new Set([...plugins, 'typescript' as const])] : plugins
  const sourceMap = Boolean(context.sourceMap)
  return {
    transformAssetUrls: transformAssetUrls || true,
    compilerOptions: { sourceMap, ...compilerOptions, isTS, expressionPlugins },
  }
}

/** Whether the template would get no loader that the script does not get too. */
function sharesLoaders(template: RuleEffects, script: RuleEffects): boolean {
  const loaders = new Set(script.uses.map(({ loader }) => loader))
  return !template.isOpaque && template.uses.every(({ loader }) => loaders.has(loader))
}

/** The statement that puts the parts on the component, in a way that tree shaking can drop. */
function exportCode(parts: string[], isSetup: boolean): string {
  if (parts.length === 0) return `export default ${MAIN}`
  const object = `{ ${parts.join(', ')} }`
  if (isSetup) return `export default /*#__PURE__*/ Object.assign(${MAIN}, ${object})`
  // A class component keeps its options apart.
  const assign = `function (c) { Object.assign(c.__vccOpts || c, ${object}); return c }`
  return `export default /*#__PURE__*/ (${assign})(${MAIN})`
}

/** Compiles a component for production. Returns nothing if only the Vue loader can compile it. */
export function compileComponent(visit: Visit): Component | undefined {
  const { context, source, options } = visit
  const { resourcePath: filename, sourceMap = false } = context
  const templateParseOptions = options.compilerOptions
  const { descriptor, errors } = parse(source, { filename, sourceMap, templateParseOptions })
  if (errors.length > 0 || !hasPlainBlocks(descriptor)) return undefined

  const { template, scriptSetup, styles, slotted } = descriptor
  const written = scriptSetup ?? descriptor.script
  const lang = written?.lang ?? 'js'
  if (!/^[jt]sx?$/.test(lang)) return undefined
  const id = scopeId(visit)
  const isTS = lang.startsWith('t')
  const scoped = styles.some((style) => style.scoped)
  const query = `?vue&type=script${attributesQuery(written?.attrs ?? {}, lang)}${ONE_PASS}`
  const effects = visit.effectsOf(lang, query)
  const forTemplate = templateOptions(visit, isTS)

  const script =
    written &&
    compiler.compileScript(descriptor, {
      id,
      isProd: true,
      sourceMap,
      inlineTemplate: Boolean(scriptSetup),
      genDefaultAs: MAIN,
      babelParserPlugins: options.babelParserPlugins,
      propsDestructure: options.propsDestructure,
      templateOptions: forTemplate,
    })
  const typeFiles = (script?.deps ?? []).map((file) => path.normalize(file))
  dependOnTypes(context, typeFiles)
  if (script && !scriptSetup && !exportsExpression(script)) return undefined
  const pieces: Output[] = [{ code: script?.content ?? `const ${MAIN} = {}`, map: script?.map }]
  const parts: string[] = []

  if (template && !scriptSetup) {
    const flags = `${scoped ? '&scoped=true' : ''}${isTS ? '&ts=true' : ''}`
    const alone = visit.effectsOf(
      isTS ? 'ts' : 'js',
      `?vue&type=template&id=${id}${flags}${ONE_PASS}`,
    )
    if (!sharesLoaders(alone, effects)) return undefined
    const { code, map, errors, tips } = compiler.compileTemplate({
      ...{ id, filename, scoped, slotted, source: template.content, ast: template.ast },
      ...forTemplate,
      isProd: true,
      compilerOptions: {
        ...forTemplate.compilerOptions,
        scopeId: scoped ? `data-v-${id}` : undefined,
        bindingMetadata: script?.bindings,
      },
    })
    const names = code.match(/(?<=\b(?:as|const|import) )_\w+/g) ?? []
    const hasClash = names.some((name) => script?.content.includes(name))
    if (errors.length > 0 || tips.length > 0 || hasClash) return undefined
    pieces.push({
      code: code.replace(/^export function render\(/m, `       function ${RENDER}(`),
      map,
    })
    parts.push(`render: ${RENDER}`)
  }

  // After the script's imports, so that a parent's styles follow those of its children.
  const { imports, modules } = importStyles(visit, styles, id)
  if (modules.length > 0) parts.push(`__cssModules: { ${modules.join(', ')} }`)
  if (scoped) parts.push(`__scopeId: "data-v-${id}"`)
  pieces.push({ code: [...imports, exportCode(parts, Boolean(scriptSetup))].join('\n') })

  const code = pieces.map((piece) => piece.code).join('\n')
  const map = sourceMap ? joinMaps(pieces, filename, source) : undefined
  return { code, map, lang, query, effects, typeFiles }
}
