import { parse, type Program } from 'acorn'
import { analyze } from 'eslint-scope'
import { Unwritable } from './unwritable.ts'

function tryParse(source: string): Program | undefined {
  try {
    return parse(`(${source})`, { ecmaVersion: 'latest', sourceType: 'module', ranges: true })
  } catch {
    return undefined
  }
}

/** The source of a function or class that uses nothing from the code around it. */
export function functionSource(value: object): string {
  const own = Function.prototype.toString.call(value)
  // A method's own source, `name() {}`, is not an expression.
  const source = [own, own.replace(/^(async\s+)?/, '$1function ')].find(tryParse)
  const tree = source && tryParse(source)
  if (!tree || /\bimport\s*(\(|\.meta)/.test(own)) {
    throw new Unwritable('a function whose source cannot stand alone')
  }
  const scopes = analyze(tree as Parameters<typeof analyze>[0], {
    ecmaVersion: 2025,
    sourceType: 'module',
  })
  const outer = scopes.globalScope?.through.find(
    ({ identifier }) => !(identifier.name in globalThis),
  )
  if (outer)
    throw new Unwritable(`a function that uses "${outer.identifier.name}" from the code around it`)
  return source
}
