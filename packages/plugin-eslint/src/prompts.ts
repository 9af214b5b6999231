import type { Prompts } from '@tool/generator-api'

const prompts: Prompts = [
  {
    name: 'config',
    type: 'list',
    message: 'Which lint rules?',
    choices: [
      { name: 'Recommended', value: 'recommended', description: 'Likely bugs only' },
      { name: 'Standard', value: 'standard', description: 'Also good practice and code style' },
      { name: 'With Prettier', value: 'prettier', description: 'Likely bugs, and formatting' },
    ],
    default: 'recommended',
  },
  {
    name: 'lintOn',
    type: 'checkbox',
    message: 'When else should ESLint run?',
    choices: [
      { name: 'On save', value: 'save', description: 'While the dev server runs' },
      { name: 'On commit', value: 'commit', description: 'Staged files, in a git hook' },
    ],
    default: [],
  },
]

export default prompts
