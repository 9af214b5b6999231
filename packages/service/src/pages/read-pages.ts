import fs from 'node:fs'
import path from 'node:path'
import { badValueError, checkValue } from '../config/check-value.ts'
import type { PageOptions } from '../types/options.ts'
import type { PluginAPI } from '../types/plugin-api.ts'

/** A page with its defaults filled in. */
export interface Page {
  name: string
  entry: string[]
  template: string
  filename: string
  title?: string
  chunks: string[]
  variables: Record<string, unknown>
}

const FIELDS = {
  entry: { items: 'string', or: 'string' },
  template: 'string',
  filename: 'string',
  title: 'string',
  chunks: { items: 'string' },
}

const spellOut = (page: string | string[] | PageOptions): PageOptions =>
  typeof page === 'string' || Array.isArray(page) ? { entry: page } : page

const filenameOf = (name: string, { filename = `${name}.html` }: PageOptions): string =>
  path.posix.normalize(filename.replaceAll('\\', '/'))

/** Checks the `pages` key of a config. */
export function checkPages(pages: PluginAPI['projectOptions']['pages'], file: string): void {
  if (!pages) return
  const fail = (key: string, fault: string, hint: string): never => {
    throw badValueError({ key, file }, fault, hint)
  }
  const example = 'For example: pages: { index: "src/main.js" }'
  if (Object.keys(pages).length === 0) fail('pages', 'has no page.', example)
  const owners = new Map<string, string>()
  for (const [name, given] of Object.entries(pages)) {
    const key = `pages.${name}`
    const page = spellOut(given ?? {})
    for (const [field, shape] of Object.entries(FIELDS)) {
      checkValue(page[field], shape, { key: `${key}.${field}`, file })
    }
    if (!page.entry?.length) fail(key, 'needs an "entry".', example)
    const filename = filenameOf(name, page)
    if (path.win32.isAbsolute(filename) || /^\.\.?(\/|$)|\/$/.test(filename)) {
      fail(key, 'must be a file inside the output folder.', 'Use a name such as "a/index.html".')
    }
    const owner = owners.get(filename)
    if (owner) fail(key, `writes ${filename}, as "${owner}" does.`, 'Give it another "filename".')
    owners.set(filename, name)
  }
}

/** The configured pages, or none for an app with one page. */
export function readPages({ projectOptions: { pages = {} }, resolve }: PluginAPI): Page[] {
  return Object.entries(pages).map(([name, given]) => {
    const page = spellOut(given)
    const { entry, template, filename: _, title, chunks = [name], ...variables } = page
    if (template !== undefined && !fs.existsSync(resolve(template))) {
      throw badValueError(
        { key: `pages.${name}.template`, file: 'the config' },
        `names ${template}, which does not exist.`,
      )
    }
    const own = `public/${name}.html`
    return {
      name,
      entry: [entry].flat(),
      template: resolve(template ?? (fs.existsSync(resolve(own)) ? own : 'public/index.html')),
      filename: filenameOf(name, page),
      title,
      chunks,
      variables,
    }
  })
}
