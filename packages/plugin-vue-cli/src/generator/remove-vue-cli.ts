import type { Adoption } from './open-adoption.ts'
import { startsBelow } from '@tool/compat/generator'
import { names } from './read-project.ts'

const CARRIED = /^(babel|typescript|eslint|pwa|router|vuex|unit-jest|unit-mocha|e2e-.+)$/

/** Removes the official packages, and records them for the service plugin. */
export function removeVueCli(adoption: Adoption): void {
  const { plugins, cliVersion, set, add, info, warn } = adoption
  const packages = ['@vue/cli-service', ...plugins.map((name) => `@vue/cli-plugin-${name}`)]
  for (const name of packages) set(name, null)
  adoption.write({ vueCli: { version: cliVersion, plugins } })
  info(`Removed ${packages.join(', ')}.`)

  for (const name of plugins.filter((name) => !CARRIED.test(name))) {
    warn(`@vue/cli-plugin-${name} has no counterpart, so what it did is gone.`)
  }
  if (cliVersion < 4) warn(`Vue CLI ${cliVersion} is taken as version 4. Check the built app.`)

  const injects = names(adoption.config, 'InjectManifest')
  if (plugins.includes('pwa') && !(injects && cliVersion < 5)) {
    add('workbox-webpack-plugin', '^7.3.0', 'it writes the service worker')
  }
  if (plugins.includes('typescript')) {
    add('@types/webpack-env', '^1.18.0')
    const first = startsBelow(adoption.declared.typescript, '5') ? 'install typescript@5 and ' : ''
    warn(`Builds no longer check types. To bring the check back, ${first}run: tool add typescript`)
  }
}
