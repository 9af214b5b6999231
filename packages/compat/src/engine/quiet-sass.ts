import { hasVersion } from '../modules/find-modules.ts'
import type { Settings } from '../values/settings.ts'

// Nearly every stylesheet of that age uses these, and Sass 1 keeps them working.
const OLD_HABITS = ['legacy-js-api', 'import', 'global-builtin', 'color-functions', 'slash-div']

/** The options that keep Sass from warning of old syntax, which a project's libraries use too. */
export const quietSass = (root: string): Settings => ({
  quietDeps: true,
  ...(['sass', 'sass-embedded'].some((name) => hasVersion(root, name, '1.80')) && {
    silenceDeprecations: [...OLD_HABITS],
  }),
})
