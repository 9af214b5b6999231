import type { Prompts } from '@tool/generator-api'

const prompts: Prompts = [
  {
    name: 'vueVersion',
    type: 'list',
    message: 'Which version of Vue?',
    choices: [
      { name: 'Vue 3', value: '3' },
      { name: 'Vue 2.7', value: '2', description: 'No longer maintained. For existing code.' },
    ],
    default: '3',
  },
]

export default prompts
