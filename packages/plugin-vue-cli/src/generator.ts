import { DEV_SERVER_RANGE, rewriteScripts } from '@tool/compat/generator'
import type { Generator } from '@tool/generator-api'
import { addPackagesForPlugins, addUndeclared } from './generator/add-undeclared.ts'
import {
  alignVue,
  dropOverrides,
  removeVueCli,
  replacePackages,
} from './generator/replace-packages.ts'
import { keepBabel, keepLint, keepTests } from './generator/keep-babel-lint-tests.ts'
import { VUE_CLI_SERVICE } from './generator/old-program.ts'
import { openAdoption } from './generator/open-adoption.ts'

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
