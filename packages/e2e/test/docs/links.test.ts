import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { checkout } from '../../harness/sandbox.js'

function markdownFiles(dir: string): string[] {
  return fs.readdirSync(dir, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(dir, entry.name)
    if (/^(\..*|node_modules|dist)$/.test(entry.name)) return []
    if (entry.isDirectory()) return markdownFiles(file)
    return file.endsWith('.md') ? [file] : []
  })
}

const readProse = (file: string) => fs.readFileSync(file, 'utf8').replace(/^```[^]*?^```/gm, '')

/** The ids that GitHub gives to a page's headings. */
function anchorsOf(file: string) {
  return [...readProse(file).matchAll(/^#+ (.+)/gm)].map(([, heading = '']) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  )
}

function relativeLinks(file: string) {
  const prose = readProse(file).replace(/`[^`\n]*`/g, '')
  return [...prose.matchAll(/\]\((?!\w+:)([^)\s]+)/g)].map(([, link = '']) => link)
}

function leadsSomewhere(file: string, link: string) {
  const [name, anchor] = decodeURI(link).split('#')
  const target = name ? path.resolve(path.dirname(file), name) : file
  return fs.existsSync(target) && (!anchor || anchorsOf(target).includes(anchor))
}

test('every relative link in a Markdown file leads to a file and a heading', () => {
  const broken = markdownFiles(checkout).flatMap((file) =>
    relativeLinks(file)
      .filter((link) => !leadsSomewhere(file, link))
      .map((link) => `${path.relative(checkout, file)}: ${link}`),
  )
  expect(broken).toEqual([])
})

test('the README links to every page of the manual', () => {
  const pages = markdownFiles(path.join(checkout, 'docs')).map(
    (file) => `docs/${path.basename(file)}`,
  )
  expect(pages).toContain('docs/getting-started.md')
  expect(relativeLinks(path.join(checkout, 'README.md'))).toEqual(expect.arrayContaining(pages))
})
