import fs from 'node:fs'
import path from 'node:path'
import ts from 'typescript'
import { listPackages } from '../setup/workspace.js'

const CODE = /^[A-Z][A-Z\d_]+$/
/** The table of the operating system's codes that are passed on to the user with a hint. */
const SYSTEM_TABLE = 'SYSTEM_HINTS'
/** Given to errors that imitate Node's own, for a hosted plugin to catch. */
const IMITATED = new Set(['MODULE_NOT_FOUND', 'ENOENT', 'ENOTEMPTY'])

function listNodes(file) {
  const nodes = []
  const visit = (node) => {
    nodes.push(node)
    ts.forEachChild(node, visit)
  }
  visit(ts.createSourceFile(file, fs.readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true))
  return nodes
}

function listSources() {
  return listPackages()
    .map(({ dir }) => path.join(dir, 'src'))
    .filter((dir) => fs.existsSync(dir))
    .flatMap((dir) => fs.readdirSync(dir, { recursive: true }).map((file) => path.join(dir, file)))
    .filter((file) => /\.[cm]?[jt]s$/.test(file))
}

/** The strings that an expression can give, such as both branches of `a ? 'X' : 'Y'`. */
function stringsOf(node) {
  if (!node) return []
  if (ts.isStringLiteralLike(node)) return [node.text]
  if (ts.isParenthesizedExpression(node) || ts.isAsExpression(node))
    return stringsOf(node.expression)
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(stringsOf)
  if (ts.isBinaryExpression(node) && ['??', '||'].includes(node.operatorToken.getText()))
    return [node.left, node.right].flatMap(stringsOf)
  return []
}

const nameOf = (node) => node.name?.text

/**
 * Every error code in the packages' sources: each upper-case string that is given to a property,
 * a variable or a parameter named `code`.
 */
export function findErrorCodes() {
  const nodes = listSources().flatMap(listNodes)
  const codeParameters = nodes
    .filter((node) => ts.isParameter(node) && nameOf(node) === 'code')
    .map((parameter) => ({
      callee: nameOf(parameter.parent) ?? nameOf(parameter.parent.parent),
      index: parameter.parent.parameters.indexOf(parameter),
    }))

  const found = nodes.flatMap((node) => {
    if (nameOf(node) === 'code') return stringsOf(node.initializer)
    if (ts.isVariableDeclaration(node) && nameOf(node) === SYSTEM_TABLE)
      return node.initializer.properties.map(nameOf)
    if (!ts.isCallExpression(node) || !ts.isIdentifier(node.expression)) return []
    return codeParameters
      .filter(({ callee }) => callee === node.expression.text)
      .flatMap(({ index }) => stringsOf(node.arguments[index]))
  })
  return new Set(found.filter((code) => CODE.test(code) && !IMITATED.has(code)))
}
