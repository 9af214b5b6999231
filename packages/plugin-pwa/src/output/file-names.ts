export const MANIFEST_FILE = 'manifest.webmanifest'

/** Browsers look for updates at this address, so it never has a hash. */
export const WORKER_FILE = 'service-worker.js'
