import { once } from 'node:events'
import http from 'node:http'
import path from 'node:path'
import { runServer } from 'verdaccio'

export async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    close() {
      server.closeAllConnections()
      server.close()
    },
  }
}

/** Verdaccio on loopback, with no uplink. It serves our packages to the holder of its token only. */
export async function startRegistry(dir) {
  const server = await runServer({
    self_path: path.join(dir, 'config.yaml'),
    storage: path.join(dir, 'storage'),
    auth: { htpasswd: { file: path.join(dir, 'htpasswd') } },
    uplinks: {},
    packages: {
      '{@tool/*,tool-plugin-*}': { access: '$authenticated', publish: '$authenticated' },
    },
    web: { enable: false },
    log: { type: 'stdout', level: 'fatal' },
  })
  const { url, close } = await listen(server)
  const response = await fetch(`${url}-/user/org.couchdb.user:tester`, {
    method: 'PUT',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ name: 'tester', password: 'only-for-this-test' }),
  })
  const { token } = await response.json()
  const npmrc = `@tool:registry=${url}\n${url.slice('http:'.length)}:_authToken=${token}\n`
  return { url, close, npmrc }
}

/** A registry that has nothing and lists what it was asked for. With `hang`, it never answers. */
export async function startEmptyRegistry({ hang = false } = {}) {
  const requests = []
  const server = http.createServer((request, response) => {
    requests.push(decodeURIComponent(request.url))
    if (!hang) response.writeHead(404, { 'content-type': 'application/json' }).end('{}')
  })
  return { ...(await listen(server)), requests }
}
