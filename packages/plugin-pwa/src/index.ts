import fs from 'node:fs'
import { createRequire } from 'node:module'
import type { PluginAPI, ServicePlugin } from '@tool/service'
import { ToolError } from '@tool/shared-utils'
import type { PwaPluginOptions } from './bundler/pwa-plugin.ts'
import { createManifest, readOwnManifest } from './options/manifest.ts'
import { validateOptions, type PwaOptions } from './options/pwa-options.ts'
import { MANIFEST_FILE, WORKER_FILE } from './output/file-names.ts'

declare module '@tool/service' {
  interface ProjectOptions {
    /** The web app manifest and the service worker. */
    pwa?: PwaOptions
  }
}

const { resolve } = createRequire(import.meta.url)

const TOUCH_ICON = 'icons/apple-touch-icon.png'

/** The source of the service worker. Development has none. */
function workerOf(api: PluginAPI, own: PwaOptions['serviceWorker']): string | undefined {
  if (own && !fs.statSync(api.resolve(own), { throwIfNoEntry: false })?.isFile()) {
    throw new ToolError(`pwa.serviceWorker is "${own}", but there is no such file.`, {
      code: 'BAD_CONFIG',
      hint: "Give a path from the project's root, or remove the key to get a generated worker.",
    })
  }
  if (own === false || !api.context.isProduction || api.context.command === 'serve') return
  // The ES module, from which the engine can drop the unused parts of Workbox.
  return own ? api.resolve(own) : resolve('./eject/service-worker.mjs')
}

/** Adds the manifest and the service worker to the app's output. */
const plugin: ServicePlugin = (api) => {
  api.registerUserConfig({
    name: 'pwa',
    description: 'The web app manifest and the service worker',
    validation: validateOptions,
  })

  api.chainWebpack('app', (config) => {
    // A library has no page to install.
    if (api.context.args.target === 'lib') return
    const options = api.projectOptions.pwa ?? {}
    const isPublic = (file: string): boolean => fs.existsSync(api.resolve('public', file))
    if (isPublic(WORKER_FILE)) {
      throw new ToolError(
        `public/${WORKER_FILE} has the name of the worker that the build writes.`,
        {
          code: 'BAD_CONFIG',
          hint: `Move it to src/, and set pwa.serviceWorker to "src/${WORKER_FILE}".`,
        },
      )
    }
    const manifest = createManifest(options, api.context.pkg.name, isPublic)
    const own = readOwnManifest(api.resolve('public', MANIFEST_FILE))
    api.context.configFiles.add(api.resolve('public', MANIFEST_FILE))
    const settings: PwaPluginOptions = {
      manifest: own ? undefined : manifest,
      themeColor: String(own?.theme_color ?? manifest.theme_color),
      touchIcon: isPublic(TOUCH_ICON) ? TOUCH_ICON : undefined,
      scope: options.scope?.replace(/\/?$/, '/'),
      serviceWorker: workerOf(api, options.serviceWorker),
      workbox: options.workbox,
    }
    config.plugin('pwa').use(resolve('./pwa-plugin.cjs'), [settings])
  })
}

export default plugin
