import { packageConfig } from '../../scripts/build/package-config.js'

export default packageConfig({
  entry: {
    index: 'src/index.ts',
    generator: 'src/generator.ts',
    prompts: 'src/prompts.ts',
    ui: 'src/ui.ts',
    'lint-process': 'src/on-save/lint-process.ts',
  },
})
