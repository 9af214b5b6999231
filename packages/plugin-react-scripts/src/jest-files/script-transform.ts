import { createRequire } from 'node:module'

interface Settings {
  /** The folders of babel-jest and babel-preset-react-app. */
  babelJest: string
  preset: string
  runtime: string
}

interface BabelJest {
  createTransformer: (options: object) => object
}

/** Tests keep Babel, as `jest.mock` and `jest.spyOn` depend on the exact shape of its output. */
function createTransformer({ babelJest, preset, runtime }: Settings): object {
  const loaded = createRequire(import.meta.url)(babelJest) as BabelJest & { default?: BabelJest }
  const options = { presets: [[preset, { runtime }]], babelrc: false, configFile: false }
  return (loaded.default ?? loaded).createTransformer(options)
}

export default { createTransformer } as { createTransformer: (settings: Settings) => object }
