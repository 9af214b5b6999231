/** The names that ESLint accepts for a flat config. */
export const FLAT_CONFIG_FILES: string[] = ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map(
  (extension) => `eslint.config.${extension}`,
)

const DATA_FORMATS = ['', '.json', '.yaml', '.yml']

export const LEGACY_CONFIG_FILES: string[] = [...DATA_FORMATS, '.js', '.cjs'].map(
  (end) => `.eslintrc${end}`,
)

const CODE_FORMATS = ['.js', '.mjs', '.cjs', '.ts', '.mts', '.cts']

export const PRETTIER_FILES: string[] = [
  ...[...DATA_FORMATS, ...CODE_FORMATS, '.json5', '.toml'].map((end) => `.prettierrc${end}`),
  ...CODE_FORMATS.map((end) => `prettier.config${end}`),
]
