import type { DevServerClass, DevServerOptions, PluginAPI } from '@tool/service'

type Compilers = { compilers: { options: { devServer?: DevServerOptions } }[] }

const seesApp = (options?: DevServerOptions): boolean =>
  Boolean(options?.setupMiddlewares ?? options?.onListening)

/** Rspack's dev server. If the project's code uses its app, the app is Express, as on webpack. */
export async function loadDevServer(api: PluginAPI): Promise<DevServerClass> {
  const { RspackDevServer } = await import('@rspack/dev-server')
  type Arguments = ConstructorParameters<typeof RspackDevServer>
  const app = async () => (await import('express')).default()

  return class extends RspackDevServer {
    constructor(options: Arguments[0], compiler: Arguments[1]) {
      const fromTasks = (compiler as Compilers).compilers.map((child) => child.options.devServer)
      const needsExpress =
        api.listDevServerSetups().length > 0 ||
        [api.projectOptions.devServer, ...fromTasks].some(seesApp)
      super((needsExpress ? { ...options, app } : options) as Arguments[0], compiler)
    }
  } as unknown as DevServerClass
}
