import type { ServicePlugin } from '../../core/types/plugin-api.ts'

export const servePlugin: ServicePlugin = (api) => {
  api.registerCommand(
    'serve',
    {
      description: 'Start the dev server',
      aliases: ['start'],
      options: {
        '--port <number>': 'Listen on this port (default: 8080, or the next free one)',
        '--host [address]': 'Listen on this address, or on all of them (default: localhost)',
        '--open': 'Open the app in a browser',
        '--https': 'Serve over https, with a self-signed certificate unless you configure one',
        '--no-cache': 'Compile every module, and keep no cache on disk',
      },
    },
    async () => (await import('./run-serve.ts')).serve(api),
  )
}
