import fs from 'node:fs'
import path from 'node:path'
import { describeBin } from './describe-bin.js'
import { describeTypes, openDeclarations } from './describe-types.js'

const fence = (language, code) => `\`\`\`${language}\n${code}\n\`\`\``

/** The declaration file of an entry in `exports`. */
function typesOf(dir, target) {
  const file = target.types ?? (target.default ?? target).replace(/\.(c?)js$/, '.d.$1ts')
  if (fs.existsSync(path.join(dir, file))) return path.join(dir, file)
  throw new Error(`${path.join(dir, file)} is missing. Every entry needs types.`)
}

/** A built package's public surface, as Markdown: its entries, their types, and its commands. */
export async function writeReport({ dir, manifest }) {
  const entries = Object.entries(manifest.exports)
    .filter(([subpath]) => !/^\.\/(package\.json$|internal\b)/.test(subpath))
    .map(([subpath, target]) => [path.posix.join(manifest.name, subpath), typesOf(dir, target)])
  const declarations = openDeclarations(entries.map(([, file]) => file))
  const sections = entries.map(([id, file]) => {
    const { names, code } = describeTypes(declarations, file)
    const list = names.map((name) => `- \`${name}\``).join('\n')
    return [`## ${id}`, list, code && fence('ts', code)]
  })
  for (const [name, file] of Object.entries(manifest.bin ?? {})) {
    sections.push([`## ${name}`, fence('text', await describeBin(path.join(dir, file)))])
  }
  const head = [
    `# API of ${manifest.name}`,
    'Written by `npm run api`. Each entry lists its exports, and then every type that they reach.',
  ]
  return `${[...head, ...sections.flat()].filter(Boolean).join('\n\n')}\n`
}
