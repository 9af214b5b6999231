/** The project's script behind the git hook. It needs no `@tool` package, so it survives eject. */
export const HOOK_SCRIPT = 'scripts/lint-staged.mjs'

export const INSTALL_COMMAND: string = `node ${HOOK_SCRIPT} --install`
