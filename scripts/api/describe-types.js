import path from 'node:path'
import ts from 'typescript'

const printer = ts.createPrinter({ removeComments: true })

function print(node) {
  return printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^(export )?declare /, '')
    .replace(/(?<=\w)\$\d+/g, '')
    .replace(/^ +/gm, (indent) => indent.slice(indent.length / 2))
}

/** The bundler marks where each inlined file starts. A library's types are not ours to report. */
function isFromLibrary(node) {
  const before = node.getSourceFile().text.slice(0, node.getStart())
  return /^.*node_modules/.test(before.slice(before.lastIndexOf('//#region')))
}

const statementOf = (node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node)

/** Reads declaration files, and what they import that has no report of its own. */
export function openDeclarations(files) {
  const options = { noLib: true, types: [], module: ts.ModuleKind.NodeNext }
  const host = ts.createCompilerHost(options, true)
  host.resolveModuleNameLiterals = (literals, from) =>
    literals.map(({ text }) =>
      /^\.|\/internal\b/.test(text) ? ts.resolveModuleName(text, from, options, host) : {},
    )
  const program = ts.createProgram(files, options, host)
  return { program, checker: program.getTypeChecker() }
}

/** What an entry exports, and every declaration that users can reach from there, sorted by name. */
export function describeTypes({ program, checker }, file) {
  const source = program.getSourceFile(path.resolve(file))
  const module = checker.getSymbolAtLocation(source)
  if (!module) return { names: [], code: source.statements.map(print).join('\n') }

  const found = new Map()
  function reach(given) {
    const symbol = given.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(given) : given
    for (const statement of (symbol.declarations ?? []).map(statementOf)) {
      const isTopLevel = statement.parent && ts.isSourceFile(statement.parent)
      if (!isTopLevel || found.has(statement) || isFromLibrary(statement)) continue
      found.set(statement, symbol.name)
      visit(statement)
    }
  }
  function visit(node) {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node)
    if (symbol) reach(symbol)
    ts.forEachChild(node, visit)
  }

  const exported = checker.getExportsOfModule(module)
  exported.forEach(reach)
  for (const augmentation of source.statements.filter(ts.isModuleDeclaration)) {
    found.set(augmentation, augmentation.name.text)
    visit(augmentation)
  }
  const sorted = [...found].sort(([, a], [, b]) => a.localeCompare(b, 'en'))
  return {
    names: exported.map(({ name }) => name).sort((a, b) => a.localeCompare(b, 'en')),
    code: sorted.map(([statement]) => print(statement)).join('\n'),
  }
}
