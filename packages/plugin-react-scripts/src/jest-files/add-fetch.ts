// jsdom has no fetch. This is Jest's own `require`, so the polyfill lands on the test's window.
// eslint-disable-next-line @typescript-eslint/no-require-imports
if ('window' in globalThis) require('whatwg-fetch')
