/** An import of a name that babel-plugin-macros takes for a macro. */
export const MACRO_IMPORT: RegExp =
  /\b(from|import|require\s*\()\s*['"][^'"\n]*[./]macro(\.c?js)?['"]/
