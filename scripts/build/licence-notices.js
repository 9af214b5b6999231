import fs from 'node:fs'
import path from 'node:path'

const NOTICES = 'THIRD-PARTY-NOTICES.txt'
const PACKAGE_DIR = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/
const WORKSPACE_DIST = /^.*[\\/]packages[\\/][^\\/]+[\\/]dist(?=[\\/])/
const RULE = `\n\n${'~'.repeat(72)}\n\n`
const LICENCE_FILE = /^(licen[cs]e|copying|notice)\b/i

// One run of tsdown builds one package, in several bundles that share the file.
const notices = new Map()

function addNotice(dir) {
  const { name, version, license, licenses, author } = JSON.parse(
    fs.readFileSync(path.join(dir, 'package.json'), 'utf8'),
  )
  const texts = fs
    .readdirSync(dir)
    .filter((file) => LICENCE_FILE.test(file))
    .sort()
    .map((file) => fs.readFileSync(path.join(dir, file), 'utf8').trim())
  const kind = license ?? licenses?.[0].type
  if (!kind && texts.length === 0) throw new Error(`${name} is bundled, and names no licence.`)
  const credit = author ? [`By ${author.name ?? author}.`] : []
  const title = `${name} ${version}${kind ? ` (${kind})` : ''}`
  notices.set(title, [title, ...(texts.length > 0 ? texts : credit)].join('\n\n'))
}

/** A built package of the workspace brings along the libraries that it has bundled. */
function inheritNotices(dist) {
  const file = path.join(dist, NOTICES)
  const texts = fs.existsSync(file) ? fs.readFileSync(file, 'utf8').trim().split(RULE) : []
  for (const text of texts.slice(1)) notices.set(text.split('\n')[0], text)
}

/** Adds the notices of packages to those of this build, and writes them all into `outDir`. */
export function writeNotices(outDir, packageDirs) {
  packageDirs.forEach(addNotice)
  if (notices.size === 0) return
  const sorted = [...notices.keys()].sort().map((title) => notices.get(title))
  const text = ['The code in this folder was bundled from ours and from these packages.', ...sorted]
  fs.writeFileSync(path.join(outDir, NOTICES), `${text.join(RULE)}\n`)
}

/** A Rolldown plugin that keeps the licences of the libraries that it bundles beside the bundle. */
export function licenceNotices(outDir) {
  return {
    name: 'licence-notices',
    writeBundle(_, files) {
      const modules = Object.values(files).flatMap(({ moduleIds = [] }) => moduleIds)
      const folders = (pattern) =>
        new Set(modules.flatMap((id) => pattern.exec(id.replace(/^\0/, ''))?.[0] ?? []))
      folders(WORKSPACE_DIST).forEach(inheritNotices)
      writeNotices(outDir, folders(PACKAGE_DIR))
    },
  }
}
