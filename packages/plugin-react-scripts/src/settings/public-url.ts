import { ToolError } from '@tool/shared-utils'

const ANY_ORIGIN = 'http://localhost'

const withSlash = (address: string): string => address.replace(/\/?$/, '/')

/** The app's address, ending in a slash. Of `homepage`, only the path counts. */
export function publicUrl(homepage: unknown, variable: string | undefined): string {
  const given: unknown = variable || homepage || '/'
  if (typeof given !== 'string' || !URL.canParse(given, ANY_ORIGIN)) {
    const name = variable ? 'PUBLIC_URL' : '"homepage" in package.json'
    throw new ToolError(`${name} is not an address: ${JSON.stringify(given)}.`, {
      code: 'BAD_CONFIG',
      hint: 'Give a URL, a path such as /shop, or "." for relative addresses.',
    })
  }
  if (variable || given.startsWith('.')) return withSlash(given)
  return withSlash(new URL(given, ANY_ORIGIN).pathname)
}

/** The same address under `serve`, which always has a path on its own host. */
export const servedPath = (address: string): string =>
  address.startsWith('.') || address === 'auto'
    ? '/'
    : withSlash(new URL(address, ANY_ORIGIN).pathname)
