import fs from 'node:fs'
import path from 'node:path'
import { templateFile } from '@tool/compat'
import type { PageOptions } from '@tool/service'
import type { VueProject } from '../vue-project.ts'
import { defaultOptions } from './load-options.ts'

/** Each page in its long form, with the template that Vue CLI would have found for it. */
export function listPages({ api, options }: VueProject): [string, PageOptions][] {
  return Object.entries(options.pages ?? {}).map(([name, given]) => {
    const page = typeof given === 'string' || Array.isArray(given) ? { entry: given } : given
    const { template = `public/${name}.html`, filename = `${name}.html` } = page
    const exists = fs.existsSync(api.resolve(templateFile(template)))
    return [
      name,
      {
        chunks: ['chunk-vendors', 'chunk-common', name],
        ...page,
        template: exists ? template : undefined,
        filename: inOutput({ api, options }, filename),
      },
    ]
  })
}

/** A path as seen from the output folder. */
export function inOutput(vue: Pick<VueProject, 'api' | 'options'>, file: string): string {
  const folder = vue.api.resolve(vue.options.outputDir)
  return path.relative(folder, path.resolve(folder, file)).replaceAll(path.sep, '/')
}

/** Sets the service's keys. One that vue.config.js leaves alone can still come from tool.config.js. */
export function passOptions(vue: VueProject): void {
  const { api, options } = vue
  const { args, command } = api.context
  if (command === 'build' && typeof args.dest === 'string') options.outputDir = args.dest
  const defaults = defaultOptions()
  for (const key of ['publicPath', 'outputDir', 'integrity', 'crossorigin'] as const) {
    if (options[key] !== defaults[key]) api.modifyUserConfig(key, options[key])
  }
  // Vue CLI joined this to the output folder, so a leading slash meant nothing.
  if (options.assetsDir) api.modifyUserConfig('assetsDir', options.assetsDir.replace(/^\/+/, ''))
  const wanted = options.transpileDependencies
  if (wanted === true || (wanted && wanted.length > 0)) {
    api.modifyUserConfig('transpileDependencies', wanted)
  }
  const pages = listPages(vue).map(([name, { entry, filename, chunks }]) => [
    name,
    // The page itself is made by html-webpack-plugin, which may write outside the output folder.
    { entry, chunks, ...(!filename?.startsWith('..') && { filename }) },
  ])
  if (pages.length > 0) api.modifyUserConfig('pages', Object.fromEntries(pages))
}
