import { extendsReactApp, listNeeds } from './list-needs.ts'
import { findText, type Project } from './read-project.ts'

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
export function reportLimits(project: Project): void {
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
