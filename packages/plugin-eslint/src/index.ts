import type { ServicePlugin } from '@tool/service'

const plugin: ServicePlugin = (api) => {
  api.registerCommand(
    'lint',
    {
      description: 'Check the sources with ESLint',
      usage: 'tool-service lint [files...] [options]',
      options: {
        '--fix': 'Correct what can be corrected safely',
        '--max-warnings <number>': 'Fail when there are more warnings than this',
      },
      details: 'Files may be folders or globs. Without any, the whole project is checked.',
    },
    async (args) => {
      const { readLintOptions } = await import('./lint/read-lint-options.ts')
      const { lint } = await import('./lint/lint.ts')
      await lint(readLintOptions(api, args), api.logger)
    },
  )
  api.onHook('eject', ({ commands }) => (commands.lint = 'eslint'))
}

export default plugin
