import { ToolError } from '@tool/shared-utils'

/** The test of a path for a key of `proxy`, which Vue CLI and react-scripts read as a pattern. */
export function proxyPattern(key: string): (path: string) => boolean {
  try {
    const pattern = new RegExp(key)
    return (path) => pattern.test(path)
  } catch (cause) {
    throw new ToolError(`The key "${key}" of "proxy" is not a regular expression.`, {
      code: 'BAD_CONFIG',
      hint: 'For example: "^/api"',
      cause,
    })
  }
}
