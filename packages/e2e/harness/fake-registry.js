import { createHash } from 'node:crypto'
import http from 'node:http'
import { gzipSync } from 'node:zlib'
import { createTar } from 'nanotar'
import { listen } from './registry.js'

function toTarball(manifest, files) {
  const entries = Object.entries({ 'package.json': JSON.stringify(manifest), ...files })
  const tar = createTar(entries.map(([name, data]) => ({ name: `package/${name}`, data })))
  return gzipSync(Buffer.concat([tar, Buffer.alloc(1024)]))
}

/**
 * A registry on loopback whose packages are made up, each with a time of publication. It lists
 * the paths that it was asked for. The version that is published last is `latest`.
 */
export async function startFakeRegistry() {
  const [documents, tarballs, requests] = [new Map(), new Map(), []]
  const server = http.createServer((request, response) => {
    const path = decodeURIComponent(request.url).slice(1)
    requests.push(path)
    if (tarballs.has(path)) return response.end(tarballs.get(path))
    response.writeHead(documents.has(path) ? 200 : 404, { 'content-type': 'application/json' })
    response.end(JSON.stringify(documents.get(path) ?? { error: 'Not found' }))
  })
  const { url, close } = await listen(server)
  const tarballOf = (name, version) => `${name}/-/${name.replace(/.*\//, '')}-${version}.tgz`

  function publish(name, version, { time = '2020-01-01T00:00:00.000Z', files, ...fields } = {}) {
    const manifest = { name, version, ...fields }
    const bytes = toTarball(manifest, files)
    tarballs.set(tarballOf(name, version), bytes)
    const dist = {
      tarball: url + tarballOf(name, version),
      shasum: createHash('sha1').update(bytes).digest('hex'),
      integrity: `sha512-${createHash('sha512').update(bytes).digest('base64')}`,
    }
    const document = documents.get(name) ?? { name, versions: {}, time: {} }
    document.versions[version] = { ...manifest, dist, hasInstallScript: Boolean(fields.scripts) }
    Object.assign(document.time, { [version]: time, modified: new Date().toISOString() })
    documents.set(name, { ...document, 'dist-tags': { latest: version } })
    return dist.tarball
  }
  return {
    url,
    close,
    requests,
    publish,
    unpublish(name, version) {
      delete documents.get(name).versions[version]
      delete documents.get(name).time[version]
    },
    dropTarball: (name, version) => tarballs.delete(tarballOf(name, version)),
  }
}

/** Settings with which every manager uses `url`, and keeps its made-up packages in `dir`. */
export function isolatedOn(url, dir) {
  return {
    npm_config_registry: url,
    npm_config_cache: `${dir}/npm`,
    npm_config_prefer_offline: 'false',
    pnpm_config_registry: url,
    XDG_CACHE_HOME: `${dir}/cache`,
    XDG_DATA_HOME: `${dir}/data`,
    XDG_STATE_HOME: `${dir}/state`,
    YARN_REGISTRY: url,
    YARN_CACHE_FOLDER: `${dir}/yarn`,
    BUN_INSTALL_CACHE_DIR: `${dir}/bun`,
  }
}
