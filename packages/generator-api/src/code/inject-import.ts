import type { File, ImportDeclaration, Node, Program } from '@babel/types'
import { ToolError } from '@tool/shared-utils'
import { indentAt, restOfLine, splice } from './list-edit.ts'
import {
  findNodes,
  findScriptBlocks,
  parseScript,
  sourceOf,
  spanOf,
  UnexpectedShape,
} from './parse-script.ts'

type Specifier = ImportDeclaration['specifiers'][number]

function parseImport(statement: string): ImportDeclaration {
  try {
    const [node, extra] = parseScript('import.ts', statement).ast.program.body
    if (node?.type === 'ImportDeclaration' && !extra) return node
  } catch {
    // Reported below, like any other text that is not an import.
  }
  throw new ToolError(`injectImports needs one import statement, but got: ${statement}`, {
    code: 'BAD_ARGUMENT',
    hint: `For example: api.injectImports(api.entryFile, "import router from './router'")`,
  })
}

function importedName(specifier: Specifier): string {
  if (specifier.type !== 'ImportSpecifier') return specifier.type
  const { imported } = specifier
  return imported.type === 'Identifier' ? imported.name : imported.value
}

function declaredNames(program: Program): string[] {
  return program.body.flatMap((statement) => {
    const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement
    if (node?.type === 'ImportDeclaration') return node.specifiers.map(({ local }) => local.name)
    if (node?.type === 'VariableDeclaration') {
      return node.declarations.flatMap(({ id }) =>
        findNodes(id, 'Identifier').map(({ name }) => name),
      )
    }
    return node && 'id' in node && node.id?.type === 'Identifier' ? [node.id.name] : []
  })
}

/** The part of an import before its module name, reduced to the names that are still needed. */
function importClause(statement: string, wanted: ImportDeclaration, needed: Specifier[]): string {
  if (needed.length === wanted.specifiers.length) {
    return statement.slice(spanOf(wanted).start, spanOf(wanted.source).start)
  }
  const sources = (named: boolean): string[] =>
    needed
      .filter(({ type }) => (type === 'ImportSpecifier') === named)
      .map((specifier) => sourceOf(statement, specifier))
  const braces = sources(true).length > 0 ? [`{ ${sources(true).join(', ')} }`] : []
  const keyword = wanted.importKind === 'type' ? 'import type' : 'import'
  return `${keyword} ${[...sources(false), ...braces].join(', ')} from `
}

/** Where the first import can go. Pragmas and triple-slash references only count before all code. */
function afterPragmas(source: string, { program, comments }: File, start: number): number {
  const pragma =
    /^\/ *<|^[\s*!]*(@(?!ts-(ignore|expect))|(eslint|global)(?!\S*-line))|@(jsx|flow|\w+-environment)/
  const firstCode = program.body[0]?.start ?? Infinity
  const last =
    comments?.findLast(({ end = 0, value }) => end <= firstCode && pragma.test(value)) ??
    program.interpreter
  if (!last) return source[start] === '\n' ? start + 1 : start
  const end = last.end ?? start
  return (restOfLine(source, end) ?? end - 1) + 1
}

/** Adds an import after the file's last one, with the file's quotes and semicolons. */
export function injectImport(path: string, source: string, statement: string): string {
  const wanted = parseImport(statement)
  if (path.endsWith('.vue') && findScriptBlocks(source).length === 0) {
    return `<script setup>\n${statement}\n</script>\n\n${source}`
  }
  if (path.endsWith('.cjs')) throw new UnexpectedShape('it is CommonJS')
  const { ast, start } = parseScript(path, source)
  const imports = ast.program.body.filter((node) => node.type === 'ImportDeclaration')
  // An import of types is gone at run time, so it cannot stand in for one of values.
  const isType = (node: Node): boolean => 'importKind' in node && node.importKind === 'type'
  const wantsTypes = isType(wanted) || wanted.specifiers.some(isType)
  const counts = (node: Node): boolean => wantsTypes || !isType(node)
  const sameModule = imports
    .filter((node) => node.source.value === wanted.source.value)
    .filter(counts)
  const present = sameModule.flatMap(({ specifiers }) => specifiers).filter(counts)
  const needed = wanted.specifiers.filter((a) =>
    present.every((b) => a.local.name !== b.local.name || importedName(a) !== importedName(b)),
  )
  if (sameModule.length > 0 && needed.length === 0) return source
  const taken = needed.find(({ local }) => declaredNames(ast.program).includes(local.name))
  if (taken) throw new UnexpectedShape(`it already uses the name "${taken.local.name}"`)

  const last = imports.at(-1)
  let line = statement.trim()
  if (last) {
    const quote = source.charAt(spanOf(last.source).start)
    const name = sourceOf(statement, wanted.source)
    const quoted = /^.[^'"]*.$/.test(name) ? quote + name.slice(1, -1) + quote : name
    const attributes = statement.slice(spanOf(wanted.source).end, spanOf(wanted).end)
    const semicolon = sourceOf(source, last).endsWith(';') ? ';' : ''
    line =
      importClause(statement, wanted, needed) + quoted + attributes.replace(/;$/, '') + semicolon
  }

  const anchor = last ?? ast.program.directives.at(-1)
  if (anchor) {
    const { start: anchorStart, end } = spanOf(anchor)
    const at = restOfLine(source, end)
    const inserted = `\n${indentAt(source, anchorStart)}${line}`
    return splice(source, at ?? end, at ?? end, at === undefined ? `${inserted}\n` : inserted)
  }
  const at = afterPragmas(source, ast, start)
  // A last comment may lack its line break.
  return splice(source, at, at, `${at > source.length ? '\n' : ''}${line}\n`)
}
