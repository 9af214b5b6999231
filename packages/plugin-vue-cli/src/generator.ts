import { DEV_SERVER_RANGE, rewriteScripts } from '@tool/compat/generator'
import type { Generator } from '@tool/generator-api'
import { addPackagesForPlugins } from './generator/add-borrowed.ts'
import { addUndeclared } from './generator/add-undeclared.ts'
import { alignVue } from './generator/align-vue.ts'
import { keepBabel } from './generator/carry-babel.ts'
import { keepLint } from './generator/carry-lint.ts'
import { keepTests } from './generator/carry-tests.ts'
import { dropOverrides } from './generator/drop-overrides.ts'
import { VUE_CLI_SERVICE } from './generator/old-program.ts'
import { openAdoption } from './generator/open-adoption.ts'
import { removeVueCli } from './generator/remove-vue-cli.ts'
import { replacePackages } from './generator/replace-packages.ts'

/** The Vue plugin is added first. */
export const requires: string[] = ['vue']

/** Takes a project over from Vue CLI. In any other project it only renames the bin in scripts. */
const generator: Generator = (api, _options, rootOptions) => {
  const adoption = openAdoption(api, rootOptions)
  rewriteScripts(adoption, VUE_CLI_SERVICE)
  if (!adoption.hasVueCli) return

  removeVueCli(adoption)
  alignVue(adoption)
  replacePackages(adoption)
  addUndeclared(adoption)
  addPackagesForPlugins(adoption)
  keepTests(adoption)
  keepLint(adoption)
  keepBabel(adoption)
  dropOverrides(adoption)
  if (!api.hasPlugin('rspack')) adoption.add('webpack-dev-server', DEV_SERVER_RANGE)
}

export default generator
