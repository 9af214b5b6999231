import fs from 'node:fs'
import path from 'node:path'
import type { GeneratorAPI, Tree } from '@tool/generator-api'
import { decodeText, detectEncoding, readText, ToolError } from '@tool/shared-utils'
import ejs from 'ejs'
import { parse } from 'yaml'
import { resolveFrom } from '../modules/require-guest.ts'

const BLANK_PNG =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAAC0lEQVR4nGNgAAIAAAUAAXpeqz8AAAAASUVORK5CYII='

const GREETING = `<template>
  <h1>{{ msg }}</h1>
</template>

<script>
export default { props: { msg: String } }
</script>
`

/** Templates refer to two files of Vue CLI's starter. A project without them gets small ones. */
function addStarterFiles(tree: Tree, template: string): void {
  const addIfUsed = (file: string, reference: RegExp, content: string | Buffer): void => {
    if (reference.test(template) && !tree.exists(file)) tree.write(file, content)
  }
  addIfUsed('src/components/HelloWorld.vue', /[.@]\/components\/HelloWorld(\.vue)?['"]/, GREETING)
  addIfUsed('src/assets/logo.png', /[.@]\/assets\/logo\.png['"]/, Buffer.from(BLANK_PNG, 'base64'))
}

type Pattern = string | RegExp

interface FrontMatter {
  when?: string
  extend?: string
  replace?: Pattern | Pattern[]
}

export interface Rendering {
  api: GeneratorAPI
  data: object
  options?: ejs.Options
}

const FRONT_MATTER = /^---\n([^]*?)\n---[ \t]*(?:\n|$)/
const BLOCK = /<%# REPLACE %>([^]*?)<%# END_REPLACE %>/g
const OFFICIAL_TEMPLATE = /@vue[\\/]cli-[\w-]+[\\/]generator[\\/]template[\w-]*[\\/](.+)$/

const REGEXP_TAG = {
  tag: 'tag:yaml.org,2002:js/regexp',
  resolve(text: string): RegExp {
    const [, source = text, flags] = /^\/(.*)\/([a-z]*)$/s.exec(text) ?? []
    return new RegExp(source, flags)
  },
}

function split(template: string): FrontMatter & { body: string } {
  const [whole = '', yaml] = FRONT_MATTER.exec(template) ?? []
  const head = yaml && (parse(yaml, { customTags: [REGEXP_TAG] }) as FrontMatter | null)
  return { ...(typeof head === 'object' && head), body: template.slice(whole.length) }
}

/** The text of the template that another extends. For one of Vue CLI's, the project's own file. */
function readBase(file: string, extend: string, api: GeneratorAPI): string | undefined {
  const found = resolveFrom(path.dirname(file), extend)
  if (found) return readText(found)
  const target = OFFICIAL_TEMPLATE.exec(extend)?.[1]
  if (target === undefined) {
    throw new ToolError(`${file} extends ${extend}, which does not exist.`, {
      code: 'BAD_TEMPLATE',
      hint: 'Install it.',
    })
  }
  const own = api.tree.read(/^src\/main\.[jt]s$/.test(target) ? api.entryFile : target)
  return own?.replaceAll('%>', '%%>').replaceAll('<%', '<%%')
}

function extendBase(file: string, head: ReturnType<typeof split>, api: GeneratorAPI): string {
  const { extend = '', replace = [], body } = head
  const warn = (problem: string) =>
    api.exitLog(`${problem} Make the change of ${file} by hand.`, 'warn')
  let text = readBase(file, extend, api)
  if (text === undefined) {
    warn(`The project has no counterpart of ${extend}.`)
    return ''
  }
  const blocks = Array.isArray(replace) ? [...body.matchAll(BLOCK)].map(([, b]) => b) : [body]
  for (const [index, pattern] of [replace].flat().entries()) {
    const block = blocks[index]?.trim()
    if (block === undefined) continue
    const isFound = typeof pattern === 'string' ? text.includes(pattern) : text.search(pattern) >= 0
    if (!isFound) warn(`${path.basename(extend)} does not hold ${String(pattern)}.`)
    text = text.replace(pattern, block)
  }
  return text
}

function renderFile(file: string, { api, data, options }: Rendering): string | Buffer {
  const bytes = fs.readFileSync(file)
  const encoding = detectEncoding(bytes)
  // Text in a code page can be copied, but the decoder refuses it where it has to be rendered.
  if (encoding === 'binary' || (encoding === 'legacy' && !/^---|<%[=\s_-]/.test(bytes.toString())))
    return bytes
  const text = decodeText(bytes, file)
  const render = (template: string): string =>
    ejs.render(template, data, { filename: file, ...options, async: false })
  const head = split(text)
  if (head.when !== undefined && !render(`<% if (${head.when}) { %>yes<% } %>`)) return ''
  return render(head.extend ? extendBase(file, head, api) : `${head.body.trim()}\n`)
}

/** Renders one of Vue CLI's templates, which may have front matter. Blank output writes no file. */
export function renderTemplate(file: string, target: string, rendering: Rendering): void {
  const content = renderFile(file, rendering)
  const { tree, exitLog } = rendering.api
  if (typeof content === 'string' && !content.trim()) return
  tree.write(target, content)
  if (typeof content === 'string' && target.endsWith('.vue')) addStarterFiles(tree, content)
  const isConfig =
    /^(\.\/)?(?!vue\.config)[^/]+\.js$/.test(target) && content.includes('module.exports')
  if (isConfig && /"type":\s*"module"/.test(tree.read('package.json') ?? '')) {
    exitLog(`${target} is CommonJS, in a project of ES modules. Give it the ending .cjs.`, 'warn')
  }
}

export function renderFolder(dir: string, rendering: Rendering): void {
  const files = fs.existsSync(dir) ? fs.readdirSync(dir, { recursive: true, encoding: 'utf8' }) : []
  for (const file of files.sort()) {
    const source = path.join(dir, file)
    const target = file
      .replaceAll(path.sep, '/')
      .replace(/(^|\/)_(_?)/g, (_, slash: string, more: string) => slash + (more || '.'))
    if (fs.statSync(source).isFile()) renderTemplate(source, target, rendering)
  }
}
