import { createRequire } from 'node:module'
import path from 'node:path'
import { findPackageDir, readManifest } from '@tool/shared-utils'

type HtmlPlugin = new (options?: object) => object

const NAME = 'html-webpack-plugin'

/** Version 5 of html-webpack-plugin, if the file that asks would get one that today's engines refuse. */
export function loadHtmlPlugin(issuer: string): HtmlPlugin | undefined {
  const folder = findPackageDir(NAME, path.dirname(issuer))
  const version = folder && readManifest(folder)?.version
  if (version && Number.parseInt(version) >= 5) return undefined
  const own = findPackageDir(NAME, import.meta.dirname) as string
  return new Proxy(createRequire(import.meta.url)(own) as HtmlPlugin, {
    // The old versions put scripts at the end of the body, and did not defer them.
    construct: (Target, [options]: object[], newTarget) =>
      Reflect.construct(Target, [{ scriptLoading: 'blocking', ...options }], newTarget) as object,
  })
}
