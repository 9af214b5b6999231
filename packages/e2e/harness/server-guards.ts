import http from 'node:http'

/** A route for an old config's `app`, which tells the address that the server listens on. */
export const ADDRESS_ROUTE = `app.get('/address', (request, response) => response.end(request.socket.server.address().address))`

/** Where the server listens, and its status for a foreign Host and a foreign Origin. */
export async function probeGuards(url: string) {
  const route = new URL('/address', url)
  const status = (headers: http.OutgoingHttpHeaders) =>
    new Promise((resolve, reject) => {
      http
        .get(route, { headers }, (reply) => resolve(reply.resume().statusCode))
        .on('error', reject)
    })
  return {
    host: await status({ host: 'other.test' }),
    origin: await status({ origin: 'http://other.test' }),
    address: await (await fetch(route)).text(),
  }
}

export const GUARDED = { host: 403, origin: 403, address: '127.0.0.1' }
export const UNCHECKED = { host: 200, origin: 200, address: '127.0.0.1' }
export const CHECK_IS_OFF = 'turns the host check off'
