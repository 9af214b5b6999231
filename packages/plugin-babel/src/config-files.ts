const named = (stem: string, extensions: string): string[] =>
  extensions.split(' ').map((extension) => `${stem}.${extension}`)

/** Where Babel looks in a project's root, besides package.json. */
export const CONFIG_FILES: string[] = [
  ...named('babel.config', 'json js cjs mjs ts cts mts'),
  ...named('.babelrc', 'json js cjs mjs cts'),
  '.babelrc',
]

/** Other files that change what Babel or a macro does. */
export const SIDE_FILES: string[] = [
  ...named('.babel-plugin-macrosrc', 'json yaml yml js'),
  '.babel-plugin-macrosrc',
  'babel-plugin-macros.config.js',
  '.babelignore',
]
