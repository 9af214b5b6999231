import type { PluginAPI, ServicePlugin } from '@tool/service'
import { messageOf } from '@tool/shared-utils'
import { INSTALL_COMMAND } from './on-commit/hook-script.ts'

declare module '@tool/service' {
  interface ProjectOptions {
    /**
     * Whether `serve` lints. `true` shows errors in the overlay, `'error'` warnings too, and
     * `'warning'` keeps to the terminal. Default: false.
     */
    lintOnSave?: boolean | 'warning' | 'error'
  }
}

/** The `eject` hook has to see the files that these plugins add. */
export const after: string[] = 'babel css playwright pwa react typescript vitest vue'.split(' ')

function registerLint(api: PluginAPI): void {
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
}

function lintAfterEject(api: PluginAPI): void {
  api.onHook('eject', async ({ commands, files, notes }) => {
    commands.lint = 'eslint'
    if (api.projectOptions.lintOnSave) notes.push('ESLint no longer runs on save.')
    const { restyleFiles } = await import('./eject/restyle-files.ts')
    await restyleFiles(api.context.root, files).catch((error: unknown) => {
      notes.push(`The new files may not pass lint, as ESLint could not run: ${messageOf(error)}`)
    })
  })
}

/** Adds the `lint` command, and lints on save and on commit where the project asks for it. */
const plugin: ServicePlugin = async (api) => {
  const { command, pkg, root } = api.context
  api.registerUserConfig({
    name: 'lintOnSave',
    description: 'Lint changed files while serving',
    defaultValue: false,
    validation: (value) =>
      [true, false, 'warning', 'error'].includes(value as string) ||
      'use true, false, "warning" or "error".',
  })
  registerLint(api)
  lintAfterEject(api)
  if (command === 'serve') (await import('./on-save/lint-on-save.ts')).lintOnSave(api)

  // The repository may be younger than the last install, which would have added the hook.
  if (Object.values(pkg.scripts ?? {}).some((script) => script.includes(INSTALL_COMMAND))) {
    const { installHook } = await import('./on-commit/install-hook.ts')
    if (command === 'lint') installHook(root)
    api.onHook('beforeDevServer', () => installHook(root))
  }
}

export default plugin
