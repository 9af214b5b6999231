import type { ConfigTransform } from '../api/types.ts'

const scripts = (stem: string): string[] =>
  ['js', 'mjs', 'cjs', 'ts'].map((end) => `${stem}.${end}`)

/** The fields of package.json that can move to a file without any plugin saying where. */
export const BUILT_IN_TRANSFORMS: Record<string, ConfigTransform> = {
  tool: { file: { js: scripts('tool.config'), json: ['tool.config.json'] } },
  browserslist: { file: { lines: ['.browserslistrc'] } },
  babel: { file: { js: scripts('babel.config'), json: ['babel.config.json', '.babelrc'] } },
  jest: { file: { js: scripts('jest.config'), json: ['jest.config.json'] } },
  postcss: {
    file: {
      js: [...scripts('postcss.config'), '.postcssrc.js'],
      json: ['.postcssrc.json', '.postcssrc'],
      yaml: ['.postcssrc.yaml', '.postcssrc.yml'],
    },
  },
}
