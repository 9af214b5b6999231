import fs from 'node:fs'
import path from 'node:path'
import type { RawConfig } from '@tool/service'
import { assertUtf8 } from '@tool/shared-utils'

/** The file in a `template` option, without its loaders and query. */
export const templateFile = (request: string): string => request.replace(/^.*!|\?.*$/g, '')

/** html-webpack-plugin reads a template as UTF-8, whatever it holds. */
export function checkTemplates({ plugins = [] }: RawConfig, root: string): void {
  for (const plugin of plugins) {
    const { template } =
      (plugin as { userOptions?: { template?: unknown } } | null)?.userOptions ?? {}
    if (typeof template !== 'string') continue
    const file = path.resolve(root, templateFile(template))
    if (fs.statSync(file, { throwIfNoEntry: false })?.isFile()) assertUtf8(file)
  }
}
