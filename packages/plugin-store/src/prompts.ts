import type { Prompts } from '@tool/generator-api'

const prompts: Prompts = ({ dependencies, devDependencies }) => {
  const own = { ...devDependencies, ...dependencies }
  return [
    {
      name: 'library',
      type: 'list',
      message: 'Which store?',
      choices: [
        { name: 'Pinia', value: 'pinia' },
        { name: 'Vuex', value: 'vuex', description: 'Gets no new features. For existing code.' },
      ],
      default: own.vuex && !own.pinia ? 'vuex' : 'pinia',
      when: '@tool/plugin-vue' in own || 'vue' in own,
    },
  ]
}

export default prompts
