import path from 'node:path'
import { isToolError, messageOf, readText } from '@tool/shared-utils'
import ejs from 'ejs'
import type { Compilation } from 'webpack'

const DEFAULT_TEMPLATE = path.join('public', 'index.html')

const BUILT_IN_PAGE = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title><%= title %></title>
  </head>
  <body>
    <div id="app"></div>
  </body>
</html>
`

export const escapeHtml = (text: string): string => ejs.escapeXML(text)

/** Fills in the template, and has the compilation watch it. */
export function renderPage(
  template: string | undefined,
  variables: Record<string, unknown>,
  compilation: Compilation,
): string {
  const text = template ? readText(template) : undefined
  if (template) {
    compilation[text === undefined ? 'missingDependencies' : 'fileDependencies'].add(template)
  }
  if (!template) return ejs.render(BUILT_IN_PAGE, variables)
  const file = path.relative(compilation.compiler.context, template)
  if (text === undefined) {
    if (template.endsWith(DEFAULT_TEMPLATE)) return ejs.render(BUILT_IN_PAGE, variables)
    throw new Error(`The page template ${file} does not exist. Create it, or correct its path.`)
  }
  // EJS would read an included file as UTF-8, and nothing would watch it.
  const includer = (name: string, found: string | undefined) => {
    const included = found && readText(found)
    if (!found || included === undefined) throw new Error(`There is no file ${name} to include.`)
    compilation.fileDependencies.add(found)
    return { template: included }
  }
  try {
    const data = { ...variables, process: { env: variables } }
    return ejs.render(text, data, { filename: template, includer })
  } catch (cause) {
    const lines = messageOf(cause).trim().split('\n')
    const line = /:(\d+)$/.exec(lines[0] ?? '')?.[0] ?? ''
    const reason = line ? lines.at(-1) : lines[0]?.replace(/ in .* while compiling ejs/, '')
    if (isToolError(cause)) throw new Error(`${reason}\n${cause.hint}`, { cause })
    const known = Object.keys(variables).join(', ')
    throw new Error(`${file}${line}: ${reason}\nThe page can use: ${known}.`, { cause })
  }
}

/** Puts tags at the end of the head, or as near to it as the page allows. */
export function injectTags(html: string, tags: string[]): string {
  const visible = html.replace(/<!--.*?-->|<script\b.*?<\/script>/gis, (part) =>
    '_'.repeat(part.length),
  )
  const place = [/[ \t]*<\/head\s*>/i, /[ \t]*<body\b/i, /[ \t]*<\/html\s*>/i]
    .map((pattern) => pattern.exec(visible))
    .find((match) => match !== null)
  const at = place?.index ?? html.length
  const indent = /^[ \t]*/.exec(place?.[0] ?? '')?.[0] ?? ''
  return html.slice(0, at) + tags.map((tag) => `${indent}  ${tag}\n`).join('') + html.slice(at)
}
