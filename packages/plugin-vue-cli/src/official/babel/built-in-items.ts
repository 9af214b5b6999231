/** Where Babel looks for a config in a project's root, besides package.json. */
export const BABEL_FILES: string[] = [
  ...['js', 'cjs', 'mjs', 'json'].map((extension) => `babel.config.${extension}`),
  ...['', '.js', '.cjs', '.mjs', '.json'].map((extension) => `.babelrc${extension}`),
]

export const VUE_PRESET: RegExp = /@vue[\\/](cli-plugin-babel[\\/]preset|(babel-preset-)?app\b)/

export const ENV_PRESET: RegExp = /^(@babel\/(preset-)?)?env$|@babel[\\/]preset-env\b/

export const JSX_ITEM: RegExp = /@vue[\\/](babel-(preset|plugin)-)?jsx\b|transform-vue-jsx$/

const STANDARD_SYNTAX = [
  'arrow-functions|async-generator-functions|async-to-generator|block-scoping|class-properties',
  'class-static-block|classes|decorators|destructuring|dynamic-import|export-namespace-from',
  'logical-assignment-operators|nullish-coalescing-operator|numeric-separator|object-rest-spread',
  'optional-catch-binding|optional-chaining|private-methods|private-property-in-object',
  'regenerator|runtime|spread|template-literals|typescript',
].join('|')

const OTHERS = [
  new RegExp(`^@babel/(plugin-)?(proposal|transform|syntax)-(${STANDARD_SYNTAX})$`),
  /^@babel\/((plugin-)?syntax-(jsx|import-meta)|(preset-)?typescript)$/,
  // dynamic-import-node was only a workaround for slow rebuilds.
  /^(babel-plugin-)?(transform-runtime|syntax-(jsx|dynamic-import)|dynamic-import-node)$/,
]

/** Whether a preset or plugin does only what is done without the project's Babel config. */
export const isBuiltIn = (name: string): boolean =>
  [VUE_PRESET, ENV_PRESET, JSX_ITEM, ...OTHERS].some((pattern) => pattern.test(name))
