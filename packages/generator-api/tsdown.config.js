import { packageConfig } from '../../scripts/build/package-config.js'

// The UI inlines the prompts, and must not get the parsers with them.
export default packageConfig({
  entry: ['src/index.ts', 'src/internal.ts', { 'ask-prompts': 'src/prompts/ask-prompts.ts' }],
})
