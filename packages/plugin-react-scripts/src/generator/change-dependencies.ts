import { DEV_SERVER_RANGE, removeNodeSass, startsBelow } from '@tool/compat/generator'
import { listNeeds } from './list-needs.ts'
import type { Project } from './read-project.ts'

/** The oldest version that works, and the range that replaces anything older. */
const UPGRADES: Record<string, [oldest: string, range: string]> = {
  'babel-plugin-macros': ['3', '^3.1.0'],
  'babel-preset-react-app': ['10', '^10.1.0'],
  jest: ['27', '^27.5.1'],
  'jest-watch-typeahead': ['1', '^1.1.0'],
  sass: ['1.45', '^1.90.0'],
  'sass-loader': ['16', '^16.0.5'],
}

export function changeDependencies(project: Project): void {
  const { declared, rangeOf, add, set, info } = project
  const needs = listNeeds(project)
  const isNeeded = (name: string): boolean => needs.some(({ packages }) => name in packages)

  if (declared['react-scripts']) set('react-scripts', null)
  if (removeNodeSass(project)) {
    info(
      isNeeded('sass')
        ? 'Replaced node-sass with sass.'
        : 'Removed node-sass, as no script imports Sass.',
    )
  }

  const upgrades = Object.entries(UPGRADES).filter(([name]) => isNeeded(name))
  // The service has it as a peer on either engine.
  upgrades.push(['webpack-dev-server', ['5.2', DEV_SERVER_RANGE]])
  for (const [name, [oldest, range]] of upgrades) {
    if (!startsBelow(declared[name], oldest)) continue
    set(name, range)
    info(`Upgraded ${name} from ${declared[name]} to ${range}.`)
  }

  for (const { purpose, packages } of needs) {
    const missing = Object.entries(packages).filter(([name]) => rangeOf(name) === undefined)
    for (const [name, range] of missing) add(name, range)
    if (missing.length > 0)
      info(`Added ${missing.map(([name]) => name).join(', ')} for ${purpose}.`)
  }
}
