import type { Generator } from '@tool/generator-api'
import { CLI_ID, readTreeManifest, type Target } from '@tool/generator-api/internal'
import { PNPM_SETTINGS, setPnpmEntries } from '../package-managers/pnpm-settings.ts'
import { packPathOf } from '../plugins/packs.ts'
import { projectReadme } from './project-readme.ts'
import type { Roster } from './roster.ts'

const generate: Generator = (api, answers, rootOptions) => {
  const { packages, created, inWorkspace, hasPnpmOverrides } = answers as Roster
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
  field(
    'overrides',
    pinned.map(([id]) => [id, `$${id}`]),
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
export function rosterTarget(roster: Roster): Target {
  const packages = Object.fromEntries(
    Object.entries(roster.packages).sort(([a], [b]) => (a < b ? -1 : 1)),
  )
  // The version is that of the answers' shape, so that a newer CLI alone changes no ledger.
  return {
    id: CLI_ID,
    version: '1',
    answers: { ...roster, packages },
    generator: { run: generate, dir: '' },
  }
}
