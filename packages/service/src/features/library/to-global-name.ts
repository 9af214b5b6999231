/** `vue-router` gives `VueRouter`. */
export const toGlobalName = (name: string): string =>
  name
    .replace(/(?:[^\w$]+|^)([\w$]?)/g, (_, letter: string) => letter.toUpperCase())
    .replace(/^\d/, '_$&')
