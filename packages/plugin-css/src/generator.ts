import type { Generator } from '@tool/generator-api'
import { addPreprocessor, type Preprocessor } from './generator/add-preprocessor.ts'
import { addTailwind } from './generator/add-tailwind.ts'

/** The stylesheet is imported in the entry that these write. */
export const after: string[] = ['vue', 'react']

/** Adds a style language, with an example where the project has the starter page. */
const generator: Generator<{ preprocessor?: Preprocessor | 'tailwind' }> = (
  api,
  { preprocessor = 'sass' },
) => (preprocessor === 'tailwind' ? addTailwind(api) : addPreprocessor(api, preprocessor))

export default generator
