/** A JavaScript string literal in single quotes. */
export function toJsString(text: string): string {
  const body = JSON.stringify(text).slice(1, -1)
  return `'${body.replace(/\\.|'/g, (match) => ({ '\\"': '"', "'": "\\'" })[match] ?? match)}'`
}

/** A key for an object literal, quoted only where it has to be. */
export function toJsKey(key: string): string {
  if (key === '__proto__') return `[${toJsString(key)}]`
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : toJsString(key)
}
