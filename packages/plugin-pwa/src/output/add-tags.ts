import { MANIFEST_FILE } from './file-names.ts'

interface PageTags {
  /** The address of the output folder, from this page. */
  base: string
  scope?: string
  themeColor?: string
  touchIcon?: string
  /** The file that registers the worker. */
  script?: string
  /** More attributes for its tag. */
  attributes?: string
}

const escape = (text: string): string => text.replace(/[&"<]/g, (it) => `&#${it.charCodeAt(0)};`)

export const isFullUrl = (address: string): boolean => /^([a-z][a-z\d+.-]*:)?\/\//i.test(address)

/** Adds the tags that a page lacks to the end of its head. */
export function addTags(html: string, page: PageTags): string {
  const { base, scope, themeColor, touchIcon, script, attributes = '' } = page
  const visible = html.replace(/<!--.*?-->|<script\b.*?<\/script>/gis, (part) =>
    '_'.repeat(part.length),
  )
  const lacks = (name: string): boolean =>
    !new RegExp(`<(link|meta)\\b[^>]*\\b(rel|name)=["']?${name}["'\\s/>]`, 'i').test(visible)
  // The manifest and the worker must be on the page's own origin.
  const home = escape(scope ?? (isFullUrl(base) ? '/' : base))
  const marker = isFullUrl(base) ? ' data-pwa' : ''
  const scoped = scope ? ` data-scope="${home}"` : ''
  const tags = [
    lacks('manifest') && `<link rel="manifest" href="${home}${MANIFEST_FILE}"${marker}>`,
    themeColor &&
      lacks('theme-color') &&
      `<meta name="theme-color" content="${escape(themeColor)}">`,
    touchIcon &&
      lacks('apple-touch-icon') &&
      `<link rel="apple-touch-icon" href="${escape(base + touchIcon)}">`,
    script && `<script defer src="${escape(base + script)}"${scoped}${attributes}></script>`,
  ].filter(Boolean)
  const end = /([ \t]*)(<\/head\s*>|<body\b|<\/html\s*>)/i.exec(visible)
  const at = end?.index ?? html.length
  const lines = tags.map((tag) => `${end?.[1] ?? ''}  ${tag}\n`)
  return html.slice(0, at) + lines.join('') + html.slice(at)
}
