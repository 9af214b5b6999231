import type { PwaOptions } from './pwa-options.ts'

const ICONS = [
  { src: 'icons/icon-192.png', sizes: '192x192', type: 'image/png' },
  { src: 'icons/icon-512.png', sizes: '512x512', type: 'image/png' },
  { src: 'icons/maskable-512.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
]

/** The web app manifest. Its addresses are relative to itself, so they hold under any path. */
export function createManifest(
  options: PwaOptions,
  packageName: string | undefined,
  isPublic: (file: string) => boolean,
): Record<string, unknown> {
  const name = options.name ?? packageName?.replace(/^@.*\//, '') ?? 'App'
  return {
    name,
    short_name: options.manifest?.name ?? name,
    start_url: './',
    scope: './',
    display: 'standalone',
    theme_color: options.themeColor ?? '#5b4ee4',
    background_color: options.backgroundColor ?? '#ffffff',
    icons: ICONS.filter(({ src }) => isPublic(src)),
    ...options.manifest,
  }
}
