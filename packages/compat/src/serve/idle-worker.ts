import type { IncomingMessage, ServerResponse } from 'node:http'

const SOURCE = `addEventListener('install', () => skipWaiting())
addEventListener('activate', async () => {
  for (const page of await clients.matchAll({ type: 'window' })) page.navigate(page.url)
})
`

export const pathOf = ({ url = '' }: IncomingMessage): string => url.replace(/\?.*/s, '')

/** Serves a worker that caches nothing, to replace one that a build has left at this address. */
export const idleWorker =
  (base: string) =>
  (request: IncomingMessage, response: ServerResponse, next: () => void): void => {
    if (pathOf(request) !== `${base}service-worker.js`) return next()
    response.setHeader('content-type', 'text/javascript').end(SOURCE)
  }
