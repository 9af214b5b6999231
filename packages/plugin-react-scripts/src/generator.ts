import {
  DEV_SERVER_RANGE,
  removeNodeSass,
  rewriteScripts,
  startsBelow,
} from '@tool/compat/generator'
import type { Generator } from '@tool/generator-api'
import { extendsReactApp, listNeeds } from './generator/list-needs.ts'
import { REACT_SCRIPTS } from './generator/old-program.ts'
import { findText, readProject, type Project } from './generator/read-project.ts'

const ENV_FILES = ['', '.development', '.production', '.test'].flatMap((mode) => [
  `.env${mode}`,
  `.env${mode}.local`,
])
const DEPENDENTS = [
  '@storybook/preset-create-react-app',
  '@cypress/instrument-cra',
  '@craco/craco',
  'react-app-rewired',
  'customize-cra',
  'cra-bundle-analyzer',
  'cra-build-watch',
]

function limitsOfOldVersions(project: Project): (string | false | undefined)[] {
  const { api, major, sources, files } = project
  const entry = [...sources].find(([file]) => /^src\/index\.[jt]sx?$/.test(file))?.[1] ?? ''
  const registers = /^\s*(serviceWorker\.register|registerServiceWorker)\(/m.test(entry)
  const hasWorker =
    files.some((file) => /^src\/service-worker\.[jt]s$/.test(file)) ||
    api.tree.exists('public/service-worker.js')
  const withDefault = findText(
    project,
    /require\([^)]*\.(png|jpe?g|gif|webp|bmp|mp[34]|pdf)['"`]\)\s*\.default/,
  )
  return [
    major < 4 &&
      registers &&
      !hasWorker &&
      'service-worker.js is no longer generated, as in react-scripts 5. Write src/service-worker.js, or stop registering it.',
    major < 5 &&
      withDefault &&
      `require() of a file gives its address, as in react-scripts 5. Remove ".default" in ${withDefault} and the like.`,
  ]
}

/** Says what the project has that will not work as it did. */
function reportLimits(project: Project): void {
  const { tree } = project.api
  const { declared, pkg } = project
  if (!declared['react-scripts']) return
  const settings = [...ENV_FILES.map((name) => tree.read(name)), JSON.stringify(pkg.scripts)].join(
    '\n',
  )
  const hasConfig =
    declared['eslint-config-react-app'] ||
    listNeeds(project).some(({ packages }) => 'eslint-config-react-app' in packages)
  const limits = [
    !/DISABLE_ESLINT_PLUGIN=true/.test(settings) &&
      'ESLint no longer runs in serve and build, and CI=true does not turn warnings into errors. Run eslint as a step of its own.',
    extendsReactApp(project) &&
      !hasConfig &&
      'The ESLint config extends react-app, which came with react-scripts. Install an eslint-config-react-app that fits your ESLint and its plugins.',
    /REACT_EDITOR=/.test(settings) &&
      'REACT_EDITOR has no effect: the error overlay opens no editor.',
    (tree.exists('Dockerfile') || tree.exists('docker-compose.yml')) &&
      !/\bHOST=/.test(settings) &&
      'The dev server listens on localhost only. In a container, set HOST=0.0.0.0.',
    ...DEPENDENTS.map(
      (name) =>
        declared[name] &&
        `${name} works through react-scripts, and has no effect or fails without it. Replace or remove it.`,
    ),
    ...limitsOfOldVersions(project),
  ]
  for (const text of limits) if (text) project.warn(text)
}

const WRAPPER = /(?<![\w-])(craco|react-app-rewired|rescripts)(?:\s+-\S+)*\s+(?:start|build|test)\b/

const OVERRIDES: Record<string, string> = {
  craco: 'craco.config.js',
  'react-app-rewired': 'config-overrides.js',
  rescripts: '.rescriptsrc',
}

/** These tools patch the insides of react-scripts' config, which no longer exists. */
function refuseWrappers({ pkg }: Project): void {
  for (const [name, command] of Object.entries(pkg.scripts ?? {})) {
    const wrapper = WRAPPER.exec(command)?.[1]
    if (!wrapper) continue
    const file = OVERRIDES[wrapper]
    throw Object.assign(
      new Error(
        `The script "${name}" runs ${wrapper}, whose overrides (${file}) cannot be carried over.`,
      ),
      {
        code: 'UNSUPPORTED_OVERRIDES',
        hint: `Write them in tool.config.js (alias, css, devServer, chainWebpack), put react-scripts in the place of ${wrapper} in the scripts, and try again.`,
      },
    )
  }
}

function moveScripts(project: Project): void {
  refuseWrappers(project)
  for (const [name, command] of Object.entries(project.pkg.scripts ?? {})) {
    if (command.trim() !== 'react-scripts eject') continue
    project.write({ scripts: { [name]: null } })
    project.info(`Removed the script "${name}", as there is no react-scripts to eject from.`)
  }
  rewriteScripts(project, REACT_SCRIPTS)
}

const NAME = '@types/react-scripts'
const FOLDER = 'types/react-scripts'

/**
 * TypeScript looks for `/// <reference types="react-scripts" />` by that name in node_modules, so
 * a small local package has to carry it.
 */
function provideTypes(project: Project): void {
  const { api } = project
  const { tree } = api
  const isListed = /"types"\s*:\s*\[[^\]]*"react-scripts"/.test(tree.read('tsconfig.json') ?? '')
  const isUsed = isListed || findText(project, /<reference\s+types=["']react-scripts["']/)
  if (!isUsed || project.declared[NAME]) return
  const manifest = { name: NAME, version: '5.0.0', private: true, types: 'index.d.ts' }
  tree.write(`${FOLDER}/package.json`, `${JSON.stringify(manifest, null, 2)}\n`)
  tree.write(`${FOLDER}/index.d.ts`, `/// <reference types="${api.id}/client" />\n`)
  api.extendPackage({ devDependencies: { [NAME]: `file:./${FOLDER}` } })
  api.exitLog(
    `Added ${FOLDER}/, so that the reference to react-scripts' types still resolves.`,
    'info',
  )
}

/** The oldest version that works, and the range that replaces anything older. */
const UPGRADES: Record<string, [oldest: string, range: string]> = {
  'babel-plugin-macros': ['3', '^3.1.0'],
  'babel-preset-react-app': ['10', '^10.1.0'],
  jest: ['27', '^27.5.1'],
  'jest-watch-typeahead': ['1', '^1.1.0'],
  sass: ['1.45', '^1.90.0'],
  'sass-loader': ['16', '^16.0.5'],
}

function changeDependencies(project: Project): void {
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

/** The React plugin is added first. */
export const requires: string[] = ['react']

/** Moves a project from react-scripts to the service. Of its files, only package.json is edited. */
const generator: Generator = (api) => {
  const project = readProject(api)
  moveScripts(project)
  changeDependencies(project)
  provideTypes(project)
  reportLimits(project)
}

export default generator
