import type { Generator, RootOptions } from '@tool/generator-api'
import { CLI_ID, readTreeManifest, type Target } from '@tool/generator-api/internal'
import { packPathOf } from '../plugins/packs.ts'
import { PNPM_SETTINGS, setPnpmEntries } from '../system/package-managers/pnpm-settings.ts'
import type { ManagedPackages } from './managed-packages.ts'

const SCRIPTS: Record<string, string> = {
  serve: 'Starts the development server, with hot updates',
  build: 'Builds for production into `dist/`',
  lint: 'Checks the code',
  test: 'Runs the tests',
  'test:unit': 'Runs the unit tests',
  'test:e2e': 'Runs the tests in a browser',
}

/** The README of a new project. */
function projectReadme(
  { projectName, packageManager }: RootOptions,
  scripts: readonly string[],
): string {
  const run = (script: string): string =>
    ['npm', 'bun'].includes(packageManager)
      ? `${packageManager} run ${script}`
      : `${packageManager} ${script}`
  const commands = Object.entries(SCRIPTS)
    .filter(([script]) => scripts.includes(script))
    .map(([script, purpose]) => `- \`${run(script)}\`: ${purpose}.`)
  return [
    `# ${projectName.replace(/[\\`*<[\]]/g, '\\$&')}`,
    '',
    `Install the dependencies with \`${packageManager} install\`. Then:`,
    '',
    ...commands,
    '',
    '## Changing the set-up',
    '',
    '- `tool add <plugin>` adds a feature, and `tool remove <plugin>` takes it out. Both keep your edits.',
    '- `--dry-run` shows a change first, and `tool undo` takes the last one back.',
    '- Build settings go into `tool.config.js`. `tool inspect` prints the resulting config.',
    '',
    'Commit the `.tool` folder. It records what each plugin wrote, which is how your edits are told apart.',
    '',
  ].join('\n')
}

const generate: Generator = (api, answers, rootOptions) => {
  const { packages, created, inWorkspace, hasPnpmOverrides } = answers as ManagedPackages
  if (created) {
    api.extendPackage(created.manifest)
    for (const [file, text] of Object.entries(created.files)) api.tree.write(file, text)
    api.postProcessFiles(() => {
      const scripts = Object.keys(readTreeManifest(api.tree).scripts ?? {})
      if (!api.tree.exists('README.md'))
        api.tree.write('README.md', projectReadme(rootOptions, scripts))
    })
  }

  const entries = Object.entries(packages)
  const field = (name: string, pairs: string[][]): void => {
    const fields = { [name]: Object.fromEntries(pairs) as unknown }
    if (pairs.length > 0) api.extendPackage(fields, { forceOverwrite: true })
  }
  field(
    'devDependencies',
    entries.map(([id, { spec }]) => [id, spec]),
  )
  // Whatever else depends on these packs gets the same copy, and no registry is asked for them.
  const needed = new Set(entries.flatMap(([, { needs = [] }]) => needs))
  const pinned = entries.filter(
    ([id, { spec }]) => !inWorkspace && needed.has(id) && packPathOf(spec),
  )
  // For the peer of a dependency, npm does not follow a `$` reference.
  const deepPeers = entries.flatMap(([, entry]) => entry.deepPeers ?? [])
  field(
    'overrides',
    pinned.map(([id, { spec }]) => [id, deepPeers.includes(id) ? spec : `$${id}`]),
  )
  field(
    'resolutions',
    pinned.map(([id, { spec }]) => [id, spec]),
  )
  if (hasPnpmOverrides && pinned.length > 0) {
    const specs = Object.fromEntries(pinned.map(([id, { spec }]) => [id, spec]))
    const text = api.tree.read(PNPM_SETTINGS) ?? ''
    api.tree.write(PNPM_SETTINGS, setPnpmEntries(text, 'overrides', specs))
  }
}

/** The CLI's own changes, made like a plugin's so that they are merged and undone like one. */
export function cliTarget(managed: ManagedPackages): Target {
  const packages = Object.fromEntries(
    Object.entries(managed.packages).sort(([a], [b]) => (a < b ? -1 : 1)),
  )
  // The version is that of the answers' shape, so that a newer CLI alone changes no ledger.
  return {
    id: CLI_ID,
    version: '1',
    answers: { ...managed, packages },
    generator: { run: generate, dir: '' },
  }
}
