import type { Prompts } from '@tool/generator-api'

const prompts: Prompts = [
  {
    name: 'preprocessor',
    type: 'list',
    message: 'How do you want to write styles?',
    choices: [
      { name: 'Sass', value: 'sass' },
      { name: 'Less', value: 'less' },
      { name: 'Stylus', value: 'stylus' },
      { name: 'Tailwind CSS', value: 'tailwind' },
    ],
    default: 'sass',
  },
]

export default prompts
