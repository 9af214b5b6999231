import { SERVICE_ID } from '@tool/generator-api/internal'
import type { Packages } from '../package-managers/packages.ts'
import type { Packs } from '../plugins/packs.ts'

const OFFICIAL = ['@tool/generator-api', SERVICE_ID, '@tool/test-utils']

/** The package.json of a new plugin. With packs, no registry is asked for an official package. */
export async function pluginManifest(
  id: string,
  packages: Packages,
  packs: Packs | undefined,
): Promise<Record<string, unknown>> {
  const names = new Set(OFFICIAL)
  for (const name of names) packs?.get(name)?.needs.forEach((needed) => names.add(needed))
  const official = await Promise.all(
    [...names].sort().map(async (name) => {
      const version = packs?.get(name)?.version ?? (await packages.latest(name))
      return { name, range: `^${version}`, spec: packs?.get(name)?.spec ?? `^${version}` }
    }),
  )
  const entry = (name: string): string => `./dist/${name}.js`
  return {
    name: id,
    version: '1.0.0',
    description: 'A plugin for tool',
    keywords: ['tool-plugin'],
    type: 'module',
    exports: {
      '.': entry('index'),
      './generator': entry('generator'),
      './prompts': entry('prompts'),
    },
    files: ['dist', 'template'],
    scripts: { build: 'tsc', prepare: 'tsc', test: 'tsc && node --test' },
    devDependencies: {
      ...Object.fromEntries(official.map(({ name, spec }) => [name, spec])),
      '@types/node': '^20.19.0',
      typescript: '~6.0.3',
    },
    peerDependencies: { [SERVICE_ID]: official.find(({ name }) => name === SERVICE_ID)?.range },
  }
}
