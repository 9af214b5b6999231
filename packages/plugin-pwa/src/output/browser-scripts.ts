import { MANIFEST_FILE, WORKER_FILE } from './file-names.ts'

/**
 * Registers the worker. A new version waits, because the open page may still need the old files.
 * It takes over when a page is next loaded, or when the app asks for it.
 */
export const REGISTER_SCRIPT: string = `(function () {
  var script = document.currentScript
  var home = new URL(script.dataset.scope || '.', script.dataset.scope ? location.href : script.src)
  if (home.origin !== location.origin) home = new URL('/', location.href)
  var link = document.querySelector('link[rel=manifest][data-pwa]')
  if (link) link.href = home + '${MANIFEST_FILE}'
  var workers = navigator.serviceWorker
  if (!workers) return

  function apply(worker) {
    if (/^(activat|redundant)/.test(worker.state)) return location.reload()
    worker.addEventListener('statechange', function () {
      if (worker.state === 'activated') location.reload()
    })
    worker.postMessage({ type: 'SKIP_WAITING' })
  }
  function announce(worker) {
    if (!worker || !workers.controller) return
    worker.onstatechange = function () {
      if (worker.state !== 'installed') return
      dispatchEvent(new CustomEvent('pwa:update', { detail: { apply: apply.bind(null, worker) } }))
    }
    worker.onstatechange()
  }
  function watch(registration) {
    if (!registration) return
    announce(registration.installing || registration.waiting)
    registration.onupdatefound = function () { announce(registration.installing) }
    function check() {
      if (!document.hidden) registration.update().catch(function () {})
    }
    document.addEventListener('visibilitychange', check)
    if (workers.controller) check()
  }

  workers.getRegistration(home).then(function (registration) {
    if (registration && registration.waiting && workers.controller) apply(registration.waiting)
  })
  addEventListener('load', function () {
    workers.register(home + '${WORKER_FILE}').then(watch, function (error) {
      console.warn('The app will not work offline:', error)
    })
  })
})()
`

/**
 * Replaces a withdrawn worker. A browser that has the old one installs this, which unregisters
 * itself.
 */
export const RETIRING_WORKER: string = `self.addEventListener('install', () => self.skipWaiting())
self.addEventListener('activate', (event) => event.waitUntil(retire()))

async function retire() {
  await self.registration.unregister()
  for (const name of await caches.keys()) {
    if (name.startsWith('workbox-') && name.endsWith(self.registration.scope)) await caches.delete(name)
  }
  for (const page of await self.clients.matchAll({ type: 'window' })) page.navigate(page.url)
}
`
