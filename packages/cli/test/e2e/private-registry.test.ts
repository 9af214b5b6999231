import { createHash } from 'node:crypto'
import { once } from 'node:events'
import fs from 'node:fs'
import http from 'node:http'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { add, create, outdated, searchPlugins, upgrade } from '../../dist/index.js'
import { useManager } from '../../../e2e/harness/managers.js'
import { startEmptyRegistry } from '../../../e2e/harness/registry.js'
import { createSandbox } from '../../../e2e/harness/sandbox.js'

// The published form of the CLI, with stand-ins for the service and a plugin, so installs are quick.
const sandbox = createSandbox()
const TOKEN = 'only-for-this-test'
const PLUGIN = '@acme/tool-plugin-x'
const tarballs = new Map()
const packuments = {}
let server, url, fallback

async function publish(name, version, files = {}) {
  const dir = `sources/${name}@${version}`
  const all = { ...files, 'package.json': JSON.stringify({ name, version }) }
  for (const [file, text] of Object.entries(all)) sandbox.write(`${dir}/package/${file}`, text)
  await sandbox.run('tar', ['-czf', `${dir}/a.tgz`, '-C', dir, 'package'])
  const bytes = fs.readFileSync(sandbox.at(dir, 'a.tgz'))
  const file = `${name}/-/${name.split('/')[1]}-${version}.tgz`
  tarballs.set(`/${file}`, bytes)
  const dist = { tarball: url + file, shasum: createHash('sha1').update(bytes).digest('hex') }
  const { versions, time } = packuments[`/${name}`] ?? {}
  packuments[`/${name}`] = {
    name,
    'dist-tags': { latest: version },
    versions: { ...versions, [version]: { name, version, dist } },
    time: { ...time, [version]: '2020-01-01T00:00:00.000Z' },
  }
}

beforeAll(async () => {
  server = http.createServer((request, response) => {
    const file = decodeURIComponent(new URL(request.url, url).pathname)
    const found = { objects: [{ package: { name: PLUGIN, version: '2.0.0', maintainers: [] } }] }
    const json = file === '/-/v1/search' ? found : packuments[file]
    const isAllowed = request.headers.authorization === `Bearer ${TOKEN}`
    const status = isAllowed ? (json || tarballs.has(file) ? 200 : 404) : 401
    const tarball = isAllowed && tarballs.get(file)
    response.writeHead(status, { 'content-type': `application/${tarball ? 'gzip' : 'json'}` })
    response.end(tarball || JSON.stringify(status === 200 ? json : {}))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  url = `http://127.0.0.1:${server.address().port}/`
  fallback = await startEmptyRegistry()
  await publish('@tool/service', '1.0.0')
  for (const version of ['1.0.0', '2.0.0']) {
    const generator = `module.exports = (api) => api.tree.write('x.txt', '${version}')`
    await publish(PLUGIN, version, { 'generator.js': generator })
  }
})

afterAll(() => {
  server.close().closeAllConnections()
  fallback.close()
  sandbox.remove()
})

const token = () => `${url.slice('http:'.length)}:_authToken=${TOKEN}\r\n`
// The comment is in a legacy code page, which no package manager minds.
const scopes = () => `; Caf\xe9\r\n@acme:registry=${url}\r\n@tool:registry=${url}\r\n`
const npmrc = () => Buffer.from(scopes() + token(), 'latin1')

/** Each manager's own way to name the registry, as files from the folder above the project. */
const SETUPS = {
  npm: () => ['package-lock.json', { 'app/.npmrc': npmrc() }],
  pnpm: () => [
    '../pnpm-lock.yaml',
    {
      'package.json': '{ "private": true }',
      'pnpm-lock.yaml': "lockfileVersion: '9.0'\n",
      'pnpm-workspace.yaml': 'packages: [app]\n',
      '.npmrc': `@tool:registry=${url}\n${token()}`,
      'app/.npmrc': `@acme:registry=${url}\n`,
    },
  ],
  'Yarn 1': () => ['yarn.lock', { 'app/.npmrc': npmrc() }],
  'Yarn 4': () => {
    const scope = JSON.stringify({ npmRegistryServer: url.slice(0, -1), npmAuthToken: TOKEN })
    return ['yarn.lock', { '.yarnrc.yml': `npmScopes: { acme: ${scope}, tool: ${scope} }\n` }]
  },
  Bun: () => {
    const scope = `{ url = "${url}", token = "${TOKEN}" }`
    return [
      'bun.lock',
      { 'app/bunfig.toml': `[install.scopes]\nacme = ${scope}\ntool = ${scope}\n` },
    ]
  },
}

function setUp(name, folder, files) {
  for (const [file, content] of Object.entries(files)) sandbox.write(`${folder}/${file}`, content)
  fs.mkdirSync(sandbox.at(folder, 'app'), { recursive: true })
  const { command, env } = useManager(sandbox, name)
  const caches = ['npm_config_cache', 'npm_config_store_dir', 'XDG_CACHE_HOME']
  const ownFolders = [...caches, 'YARN_GLOBAL_FOLDER', 'BUN_INSTALL_CACHE_DIR']
  const context = {
    cwd: sandbox.at(folder, 'app'),
    logger: { log() {}, info() {}, success() {}, warn() {} },
    env: {
      ...sandbox.env,
      ...env,
      ...Object.fromEntries(ownFolders.map((key) => [key, sandbox.at('caches', folder, key)])),
      ...{ NODE_ENV: 'production', CI: 'true', npm_config_omit: 'dev' },
      npm_config_registry: fallback.url,
      ...(name === 'Yarn 1' && { YARN_REGISTRY: fallback.url }),
      ...(name === 'Yarn 4' && {
        YARN_NPM_REGISTRY_SERVER: fallback.url,
        YARN_UNSAFE_HTTP_WHITELIST: '127.0.0.1',
      }),
    },
  }
  return { context, command }
}

test.each(Object.keys(SETUPS))(
  '%s: create, outdated and upgrade use the scoped registry and its token, on a production CI',
  async (name) => {
    const [lockfile, files] = SETUPS[name]()
    const folder = name.replace(' ', '')
    const { context, command } = setUp(name, folder, files)
    const read = (file) => sandbox.read(`${folder}/app/${file}`)
    const installed = () => JSON.parse(read(`node_modules/${PLUGIN}/package.json`)).version

    const inlinePreset = { plugins: { [PLUGIN]: { version: '^1.0.0' } } }
    await create(context, '.', { inlinePreset, packageManager: command, merge: true, git: false })
    expect([read('x.txt'), installed()]).toEqual(['1.0.0', '1.0.0'])
    expect(await outdated(context)).toEqual({
      outdated: [{ name: PLUGIN, current: '1.0.0', latest: '2.0.0' }],
      failed: [],
    })
    await upgrade(context, '@acme/x')
    expect([read('x.txt'), installed()]).toEqual(['2.0.0', '2.0.0'])
    const lockfiles = ['.', '..'].flatMap((dir) =>
      fs.readdirSync(`${context.cwd}/${dir}`).flatMap((file) => (/lock/.test(file) ? file : [])),
    )
    expect(lockfiles).toEqual([lockfile.replace('../', '')])
    expect(read(lockfile)).toContain('2.0.0')
    expect(fallback.requests).toEqual([])
  },
)

test('a search for a scope goes to its registry, and a missing token is named', async () => {
  const { context } = setUp('npm', 'search', { 'app/package.json': '{}', 'app/.npmrc': npmrc() })
  expect(await searchPlugins(context, '@acme/x')).toMatchObject({ plugins: [{ name: PLUGIN }] })
  sandbox.write('search/app/.npmrc', scopes())
  await expect(add(context, '@acme/x')).rejects.toMatchObject({
    hint: expect.stringContaining('token'),
  })
  expect(fallback.requests).toEqual([])
})
