import type { GeneratorAPI } from '@tool/generator-api'
import { HOOK_SCRIPT, INSTALL_COMMAND } from '../on-commit/hook-script.ts'
import { installHook } from '../on-commit/install-hook.ts'

/** Adds the script that lints staged files, and has each install put its git hook in place. */
export function addCommitHook(api: GeneratorAPI, packageManager: string): void {
  api.render({ [HOOK_SCRIPT]: '../template/lint-staged.mjs' })
  // Yarn 2 and later never run `prepare` on install.
  const name = packageManager === 'yarn' ? 'postinstall' : 'prepare'
  // An image build often installs from package.json alone, without the script.
  const command = `${INSTALL_COMMAND} || exit 0`
  api.extendPackage(
    ({ scripts }) => {
      const own = scripts?.[name]
      if (own?.includes(INSTALL_COMMAND)) return {}
      return { scripts: { [name]: own ? `${own} && (${command})` : command } }
    },
    { forceOverwrite: true },
  )
  // A new project has no repository yet. An existing one may need no install.
  if (!api.invoking) return
  api.afterInvoke(() => {
    const advice = installHook(api.resolve('.'))
    if (advice) api.exitLog(advice, 'warn')
  })
}
