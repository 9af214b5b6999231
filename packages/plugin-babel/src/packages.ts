/** What the project needs to run Babel. Babel 8 does not run on Node 20. */
export const COMPILER_PACKAGES: Record<string, string> = {
  '@babel/core': '^7.29.0',
  'babel-plugin-macros': '^3.1.0',
}

/** What it needs unless `polyfills` is off. */
export const POLYFILL_PACKAGES: Record<string, string> = {
  'babel-plugin-polyfill-corejs3': '^0.14.2',
  'core-js': '^3.51.0',
}
