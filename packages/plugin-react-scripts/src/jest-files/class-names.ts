/** In a test, each class of a CSS module is its own name. */
const classNames: object = new Proxy({}, { get: (_, name) => name !== '__esModule' && name })

export default classNames
