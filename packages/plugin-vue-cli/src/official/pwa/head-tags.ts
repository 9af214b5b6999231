/** The `pwa` key of vue.config.js. */
export interface PwaOptions {
  name?: string
  themeColor?: string | null
  msTileColor?: string | null
  appleMobileWebAppCapable?: string
  appleMobileWebAppStatusBarStyle?: string
  assetsVersion?: string
  manifestPath?: string
  manifestOptions?: object
  manifestCrossorigin?: string
  iconPaths?: Record<string, string | null>
  workboxPluginMode?: string
  workboxOptions?: Record<string, unknown>
}

export interface HeadTag {
  tagName: string
  voidTag: true
  attributes: Record<string, string | null | undefined>
  meta: { plugin: string }
}

export const THEME_COLOR = '#4DBA87'

export const isUrl = (href: string): boolean => /^(https?:)?\/\//i.test(href)

const ICONS = {
  faviconSVG: 'img/icons/favicon.svg',
  favicon32: 'img/icons/favicon-32x32.png',
  favicon16: 'img/icons/favicon-16x16.png',
  appleTouchIcon: 'img/icons/apple-touch-icon-152x152.png',
  maskIcon: 'img/icons/safari-pinned-tab.svg',
  msTileImage: 'img/icons/msapplication-icon-144x144.png',
}

/** The links and meta tags of an installable app. An icon or colour that is `null` has none. */
export function headTags(options: PwaOptions, publicPath: string): HeadTag[] {
  const { name, assetsVersion, manifestPath = 'manifest.json' } = options
  const { themeColor = THEME_COLOR, msTileColor = '#000000' } = options
  const icons = { ...ICONS, ...options.iconPaths }
  const version = assetsVersion ? `?v=${assetsVersion}` : ''
  const address = (file: string | null) =>
    file && `${isUrl(file) ? '' : publicPath}${file}${version}`
  const tag = (tagName: string, attributes: HeadTag['attributes']): HeadTag => ({
    tagName,
    voidTag: true,
    attributes: Object.fromEntries(Object.entries(attributes).filter(([, value]) => value != null)),
    meta: { plugin: 'pwa' },
  })
  const link = (rel: string, file: string | null, more: HeadTag['attributes'] = {}) =>
    file ? tag('link', { rel, ...more, href: address(file) }) : []
  const meta = (key: string, content?: string | null) =>
    content ? tag('meta', { name: key, content }) : []

  return [
    link('icon', icons.faviconSVG, { type: 'image/svg+xml' }),
    link('icon', icons.favicon32, { type: 'image/png', sizes: '32x32' }),
    link('icon', icons.favicon16, { type: 'image/png', sizes: '16x16' }),
    link('manifest', manifestPath, { crossorigin: options.manifestCrossorigin }),
    meta('theme-color', themeColor),
    meta('apple-mobile-web-app-capable', options.appleMobileWebAppCapable ?? 'no'),
    meta(
      'apple-mobile-web-app-status-bar-style',
      options.appleMobileWebAppStatusBarStyle ?? 'default',
    ),
    meta('apple-mobile-web-app-title', name),
    link('apple-touch-icon', icons.appleTouchIcon),
    link('mask-icon', icons.maskIcon, { color: themeColor }),
    meta('msapplication-TileImage', address(icons.msTileImage)),
    meta('msapplication-TileColor', msTileColor),
  ].flat()
}
