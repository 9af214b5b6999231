import { findImports } from '@tool/internal/imports'

/** Whether a script imports a name that babel-plugin-macros takes for a macro. */
export const importsMacro = (text: string): boolean =>
  text.includes('macro') && findImports(text).some((name) => /[./]macro(\.c?js)?$/.test(name))
