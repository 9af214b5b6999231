import type { GeneratorAPI } from '@tool/generator-api'
import { listNeeds } from './list-needs.ts'
import { isOlder, type Project } from './read-project.ts'

const FIELDS = ['dependencies', 'devDependencies', 'optionalDependencies'] as const

/** The oldest version that works, and the range that replaces anything older. */
const UPGRADES: Record<string, [major: number, minor: number, range: string]> = {
  'babel-plugin-macros': [3, 0, '^3.1.0'],
  'babel-preset-react-app': [10, 0, '^10.1.0'],
  jest: [27, 0, '^27.5.1'],
  'jest-watch-typeahead': [1, 0, '^1.1.0'],
  sass: [1, 45, '^1.90.0'],
  'sass-loader': [16, 0, '^16.0.5'],
}

/** Takes a package out of every list of dependencies, or gives it a new range where it stands. */
function setRange(api: GeneratorAPI, { pkg }: Project, name: string, range: string | null): void {
  for (const field of FIELDS.filter((field) => pkg[field]?.[name] !== undefined)) {
    api.extendPackage({ [field]: { [name]: range } }, { prune: true, forceOverwrite: true })
  }
}

export function changeDependencies(api: GeneratorAPI, project: Project): void {
  const { declared, pkg } = project
  const needs = listNeeds(api, project)
  const isNeeded = (name: string): boolean => needs.some(({ packages }) => name in packages)
  setRange(api, project, 'react-scripts', null)

  const runsNodeSass = Object.values(pkg.scripts ?? {}).some((script) =>
    /node-sass(?![\w-])/.test(script),
  )
  if (declared['node-sass'] && runsNodeSass) {
    api.exitLog(
      'A script runs node-sass, which does not install on a current Node. Change it to sass.',
      'warn',
    )
  } else if (declared['node-sass']) {
    setRange(api, project, 'node-sass', null)
    api.exitLog(
      isNeeded('sass')
        ? 'Replaced node-sass with sass.'
        : 'Removed node-sass, as no script imports Sass.',
      'info',
    )
  }

  const upgrades = Object.entries(UPGRADES).filter(([name]) => isNeeded(name))
  // The service has it as a peer on either engine.
  upgrades.push(['webpack-dev-server', [5, 2, '^5.2.7']])
  for (const [name, [major, minor, range]] of upgrades) {
    if (!isOlder(declared[name], major, minor)) continue
    setRange(api, project, name, range)
    api.exitLog(`Upgraded ${name} from ${declared[name]} to ${range}.`, 'info')
  }

  const present = new Set(Object.keys(declared))
  for (const { purpose, packages } of needs) {
    const added = Object.entries(packages).filter(([name]) => !present.has(name))
    if (added.length === 0) continue
    for (const [name] of added) present.add(name)
    api.extendPackage({ devDependencies: Object.fromEntries(added) })
    api.exitLog(`Added ${added.map(([name]) => name).join(', ')} for ${purpose}.`, 'info')
  }
}
