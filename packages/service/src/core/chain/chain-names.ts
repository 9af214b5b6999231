/** Names of built-in tasks. */
export const TASK = { APP: 'app' } as const

/** Names for `config.entry()`. */
export const ENTRY = { APP: 'app' } as const

/** Names for `config.module.rule()`. The Vue plugin adds `vue`. */
export const RULE = {
  ESM: 'esm',
  JS: 'js',
  TS: 'ts',
  TSX: 'tsx',
  VUE: 'vue',
  CSS: 'css',
  SCSS: 'scss',
  SASS: 'sass',
  LESS: 'less',
  STYLUS: 'stylus',
  SVG: 'svg',
  IMAGES: 'images',
  MEDIA: 'media',
  FONTS: 'fonts',
} as const

/** Names for `rule.use()`. */
export const USE = {
  SWC: 'swc',
  POSTCSS: 'postcss-loader',
  SASS: 'sass-loader',
  LESS: 'less-loader',
  STYLUS: 'stylus-loader',
} as const

/** Names for `config.plugin()`. */
export const PLUGIN = {
  HTML: 'html',
  DEFINE: 'define',
  COPY: 'copy',
  INTEGRITY: 'integrity',
  MANIFEST: 'manifest',
  EXTERNALS: 'externals',
} as const

/** Names for `config.optimization.minimizer()`. */
export const MINIMIZER = {
  JS: 'js',
  CSS: 'css',
  LEGAL_COMMENTS: 'legal-comments',
  MEDIA_HACKS: 'media-hacks',
} as const
