import { DEV_SERVER_RANGE, WEBPACK_RANGE } from '@tool/compat/generator'

/** A package that cannot run on webpack 5 or Node 20 in some versions. */
export interface Replacement {
  /** The first version that can. */
  oldest: string
  range: string
  /** What the project has to look at after the upgrade. */
  check?: string
}

const from = (oldest: string, range: string, check?: string): Replacement => ({
  oldest,
  range,
  check,
})

/**
 * Versions that use what webpack 5 removed, hash with MD4, or ask for webpack 4 as a peer. Each
 * goes to the line whose options are closest to the old ones.
 */
export const UPGRADES: Record<string, Replacement> = {
  webpack: from('5', WEBPACK_RANGE),
  'webpack-cli': from('4', '^5.1.4'),
  'webpack-dev-server': from('5.2.7', DEV_SERVER_RANGE),

  'sass-loader': from('8', '^10.5.2'),
  'less-loader': from('6', '^7.3.0'),
  'stylus-loader': from('4', '^4.3.3'),
  'css-loader': from('3.4', '^3.6.0'),
  'style-loader': from('1.1', '^1.3.0'),
  'postcss-loader': from('4', '^4.3.0', 'its options moved into postcssOptions'),
  'style-resources-loader': from('1.4', '^1.5.0'),
  'sass-resources-loader': from('2.1', '^2.2.5'),
  'mini-css-extract-plugin': from('2', '^2.9.0'),

  'babel-loader': from('8.2.4', '^8.4.1'),
  'ts-loader': from('8', '^9.5.0'),
  'raw-loader': from('4', '^4.0.2', 'require() of a file needs its option esModule: false'),
  'worker-loader': from('3', '^3.0.8', 'its options name, inline and fallback changed'),
  'expose-loader': from('1', '^1.0.3', 'it takes the name as its option exposes'),
  'svg-sprite-loader': from('6.0.11', '^6.0.11'),
  'markdown-loader': from('5', '^6.0.0'),
  'string-replace-loader': from('3', '^3.1.0'),

  'add-asset-html-webpack-plugin': from('5', '^5.0.2'),
  'html-webpack-harddisk-plugin': from('2', '^2.0.0'),
  'html-webpack-tags-plugin': from('3', '^3.0.2'),
  'favicons-webpack-plugin': from('5', '^5.0.2'),
  'copy-webpack-plugin': from('5.1.2', '^5.1.2'),
  'compression-webpack-plugin': from('6.1', '^6.1.2', '[path] in filename is now [path][base]'),
  'terser-webpack-plugin': from('4.2', '^4.2.3'),
  'css-minimizer-webpack-plugin': from('2', '^3.4.1'),
  'clean-webpack-plugin': from('1', '^1.0.1'),
  'webpack-bundle-analyzer': from('4', '^4.10.2'),
  'webpack-manifest-plugin': from('3', '^5.0.0', 'it is now the export WebpackManifestPlugin'),
  'webpack-subresource-integrity': from('1.5', '^1.5.2'),
  'workbox-webpack-plugin': from('6', '^7.3.0', 'several of its options were renamed'),
  'fork-ts-checker-webpack-plugin': from('6', '^6.5.3', 'its options moved into typescript'),
  'stylelint-webpack-plugin': from('2.1', '^2.5.0'),
  'monaco-editor-webpack-plugin': from('2', '^2.1.0', 'it must match monaco-editor'),
  'moment-locales-webpack-plugin': from('1.2', '^1.2.0'),
  'lodash-webpack-plugin': from('0.11.6', '^0.11.6'),
  'circular-dependency-plugin': from('5.2.2', '^5.2.2'),
  'case-sensitive-paths-webpack-plugin': from('2.4', '^2.4.0'),
  'progress-bar-webpack-plugin': from('2.1', '^2.1.0'),
  'dotenv-webpack': from('6', '^8.1.0'),
  webpackbar: from('5', '^5.0.2'),
}

/** Packages with no version for webpack 5, and what takes their place. */
export const DISCONTINUED: Record<string, string> = {
  'webpack-parallel-uglify-plugin': 'Scripts are minified without it',
  'babel-minify-webpack-plugin': 'Scripts are minified without it',
  'optimize-css-assets-webpack-plugin': 'Styles are minified without it',
  'extract-text-webpack-plugin': 'Styles are extracted without it',
  happypack: 'Builds use every core without it',
  'autodll-webpack-plugin': 'Builds are cached without it',
  'eslint-loader': 'lintOnSave does its work',
  'preload-webpack-plugin': 'Use @vue/preload-webpack-plugin',
  'html-webpack-inline-source-plugin': 'Use html-inline-script-webpack-plugin',
  'html-webpack-include-assets-plugin': 'Use html-webpack-tags-plugin',
  'html-webpack-externals-plugin': 'Use externals, and script tags in the page',
  'prerender-spa-plugin': 'Use @prerenderer/webpack-plugin',
  'sw-precache-webpack-plugin': 'Use workbox-webpack-plugin',
  'offline-plugin': 'Use workbox-webpack-plugin',
  'worker-plugin': "Write new Worker(new URL('./worker.js', import.meta.url))",
}

/** Packages that run, though they ask for webpack 4 as a peer. */
export const STALE_PEERS: string[] = ['script-ext-html-webpack-plugin']

/** Packages that the service plugin has stand-ins for, and the first version that may stay. */
export const BUILT_IN: Record<string, string | undefined> = {
  webpack: '5',
  'html-webpack-plugin': '5',
  'file-loader': '6.2',
  'url-loader': '4',
  'vue-loader': undefined,
  'cache-loader': undefined,
  'thread-loader': undefined,
  'uglifyjs-webpack-plugin': undefined,
  'hard-source-webpack-plugin': undefined,
}
