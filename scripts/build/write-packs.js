import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { gzipSync } from 'node:zlib'
import { createTar } from 'nanotar'

const isOfficial = (name) => name.startsWith('@tool/')
const isCarried = (name) => /^@tool\/(service$|test-utils$|ui$|plugin-)/.test(name)
// The date that npm gives every packed file, so that equal content makes equal bytes.
const MTIME = Date.UTC(1985, 9, 26, 8, 15)
const MAX_TAR_NAME = 100
const GZIP_OS_BYTE = 9

function listFiles(dir, entry) {
  const stats = fs.statSync(path.join(dir, entry), { throwIfNoEntry: false })
  if (!stats) return []
  if (!stats.isDirectory()) return [entry]
  return fs.readdirSync(path.join(dir, entry)).flatMap((name) => listFiles(dir, `${entry}/${name}`))
}

/** The official packages that a package cannot run without. */
function needsOf({ dependencies, peerDependencies = {}, peerDependenciesMeta = {} }) {
  const peers = Object.keys(peerDependencies).filter((id) => !peerDependenciesMeta[id]?.optional)
  return [...new Set([...Object.keys(dependencies ?? {}), ...peers])].filter(isOfficial).sort()
}

/**
 * No package manager fetches an optional peer, so none asks a registry for `@tool/*`.
 * The project depends on each needed pack itself.
 */
function toPackManifest(manifest, versions) {
  const { devDependencies, scripts, dependencies = {}, ...pack } = manifest
  const names = Object.keys({ ...dependencies, ...pack.peerDependencies }).filter(isOfficial)
  const each = (value) => Object.fromEntries(names.map((name) => [name, value(name)]))
  return {
    ...pack,
    dependencies: Object.fromEntries(
      Object.entries(dependencies).filter(([id]) => !isOfficial(id)),
    ),
    peerDependencies: { ...pack.peerDependencies, ...each((name) => `^${versions.get(name)}`) },
    peerDependenciesMeta: { ...pack.peerDependenciesMeta, ...each(() => ({ optional: true })) },
  }
}

function createPack({ dir, manifest }, versions, license) {
  const files = [...manifest.files, 'README.md'].flatMap((entry) => listFiles(dir, entry))
  const contents = new Map(files.map((file) => [file, fs.readFileSync(path.join(dir, file))]))
  contents.set('package.json', `${JSON.stringify(toPackManifest(manifest, versions), null, 2)}\n`)
  contents.set('LICENSE', license)
  const bins = Object.values(manifest.bin ?? {}).map((file) => path.posix.normalize(file))
  const entries = [...contents.keys()].sort().map((file) => {
    const name = `package/${file}`
    if (Buffer.byteLength(name) >= MAX_TAR_NAME) throw new Error(`${name} is too long for a pack.`)
    const attrs = { mtime: MTIME, mode: bins.includes(file) ? '755' : '644', uid: 0, gid: 0 }
    return { name, data: contents.get(file), attrs }
  })
  // nanotar leaves out the two closing blocks when the last record is full, and pnpm needs them.
  const bytes = gzipSync(Buffer.concat([createTar(entries), Buffer.alloc(1024)]), { level: 9 })
  bytes[GZIP_OS_BYTE] = 255
  return bytes
}

/** Writes a tarball for the UI and each package that a project can need, and an index.json that lists them. */
export function writePacks(packages, { outDir, license }) {
  const byName = new Map(packages.map((entry) => [entry.manifest.name, entry]))
  const versions = new Map(packages.map(({ manifest }) => [manifest.name, manifest.version]))
  const wanted = new Set([...byName.keys()].filter(isCarried))
  for (const name of wanted) needsOf(byName.get(name).manifest).forEach((id) => wanted.add(id))

  fs.rmSync(outDir, { recursive: true, force: true })
  fs.mkdirSync(outDir, { recursive: true })
  const index = {}
  for (const name of [...wanted].sort()) {
    const entry = byName.get(name)
    const bytes = createPack(entry, versions, license)
    // Managers cache a `file:` tarball by its name, so new bytes need a new name.
    const hash = createHash('sha256').update(bytes).digest('hex').slice(0, 10)
    const { version } = entry.manifest
    const file = `${name.slice(1).replace('/', '-')}-${version}-${hash}.tgz`
    fs.writeFileSync(path.join(outDir, file), bytes)
    index[name] = { version, file, needs: needsOf(entry.manifest) }
  }
  fs.writeFileSync(path.join(outDir, 'index.json'), `${JSON.stringify(index, null, 2)}\n`)
}
