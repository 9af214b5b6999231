import type { Prompts } from '@tool/generator-api'

const prompts: Prompts = [
  {
    name: 'history',
    type: 'confirm',
    message: 'Use history mode (/about, not /#/about)? The host must then fall back to index.html.',
    default: true,
  },
]

export default prompts
