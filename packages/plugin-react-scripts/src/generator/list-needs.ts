import { DEV_SERVER_RANGE, lowest, startsBelow, WEBPACK_RANGE } from '@tool/compat/generator'
import { importsMacro } from './macro-import.ts'
import { findText, type Project } from './read-project.ts'
import { TEST_FILE } from './test-file.ts'

/** What an import found without being declared, as react-scripts had installed it. */
const hoistedPackages = (major: number): Record<string, string> => ({
  '@babel/runtime': '^7.16.3',
  '@svgr/webpack': '^5.5.0',
  'core-js': major < 3 ? '^2.6.12' : '^3.19.2',
  'body-parser': '^1.20.0',
  'css-loader': '^6.5.1',
  deepmerge: '^4.2.2',
  dotenv: '^10.0.0',
  eventemitter3: '^4.0.0',
  events: '^3.3.0',
  express: '^4.17.3',
  'fast-deep-equal': '^3.1.3',
  'file-loader': '^6.2.0',
  he: '^1.2.0',
  // Version 1 changed how it is imported.
  'http-proxy-middleware': major < 5 ? '^0.19.2' : '^2.0.9',
  'js-yaml': '^3.13.1',
  lodash: '^4.17.21',
  'lodash.debounce': '^4.0.8',
  'lodash.memoize': '^4.1.2',
  'lodash.sortby': '^4.7.0',
  'lodash.uniq': '^4.5.0',
  'object-assign': '^4.1.1',
  promise: '^8.1.0',
  'prop-types': '^15.8.1',
  punycode: '^2.3.1',
  qs: '^6.11.0',
  raf: '^3.4.1',
  'react-app-polyfill': '^3.0.0',
  'react-is': '^17.0.2',
  'regenerator-runtime': '^0.13.9',
  'sockjs-client': '^1.5.0',
  'style-loader': '^3.3.1',
  'url-loader': '^4.1.1',
  uuid: major < 5 ? '^3.4.0' : '^8.3.2',
  'whatwg-fetch': '^3.6.2',
})

/** Packages that the project got through react-scripts, and what for. */
export interface Need {
  purpose: string
  packages: Record<string, string>
}

const ESLINT_FILES = ['.js', '.cjs', '.yaml', '.yml', '.json', ''].map((end) => `.eslintrc${end}`)

function importNeeds({ major, imports }: Project): Need[] {
  const known = hoistedPackages(major)
  const used = [...imports].flatMap((name) => {
    const range = name.startsWith('workbox-')
      ? major < 5
        ? '^5.1.4'
        : '^6.4.1'
      : Object.hasOwn(known, name) && known[name]
    return range ? [[name, range] as const] : []
  })
  return [{ purpose: 'imports in src/', packages: Object.fromEntries(used) }]
}

function testNeeds({ files, declared, pkg }: Project): Need[] {
  const hasOwnPattern = JSON.stringify(pkg.jest ?? {}).includes('"testMatch"')
  if (!hasOwnPattern && !files.some((file) => TEST_FILE.test(file))) return []
  const major = Math.max(lowest(declared.jest)?.[0] ?? 27, 27)
  const packages = {
    jest: '^27.5.1',
    'babel-preset-react-app': '^10.1.0',
    ...(major === 27
      ? { 'jest-watch-typeahead': '^1.1.0' }
      : { 'jest-environment-jsdom': `^${major}.0.0` }),
    ...(JSON.stringify(pkg.jest ?? {}).includes('identity-obj-proxy') && {
      'identity-obj-proxy': '^3.0.0',
    }),
  }
  return [{ purpose: 'the tests', packages }]
}

function typeNeeds({ api, declared }: Project): Need[] {
  if (!api.tree.exists('tsconfig.json')) return []
  const react = `^${lowest(declared.react)?.[0] ?? 18}.0.0`
  // Later versions use syntax that an old compiler cannot read.
  const node = startsBelow(declared.typescript ?? '4', '5') ? '~16.11.7' : '^20.0.0'
  const packages = {
    typescript: '^4.9.5',
    '@types/node': node,
    '@types/react': react,
    '@types/react-dom': react,
  }
  return [{ purpose: 'type checking', packages }]
}

/** Whether the ESLint config in force extends the one that came with react-scripts. */
export function extendsReactApp({ api: { tree }, pkg }: Project): boolean {
  const file = ESLINT_FILES.find((name) => tree.exists(name))
  return /react-app\b/.test(file ? (tree.read(file) ?? '') : JSON.stringify(pkg.eslintConfig ?? ''))
}

/** The config's current version runs on ESLint 8 alone. */
const fitsEslintConfig = ({ declared }: Project): boolean =>
  (lowest(declared.eslint)?.[0] ?? 8) === 8

function lintNeeds(project: Project): Need[] {
  const purpose = 'ESLint in editors and scripts'
  const eslint = '^8.57.1'
  const hasOldPlugins =
    project.major < 5 &&
    Object.keys(project.declared).some((name) => /eslint-(plugin|config|import)|-eslint/.test(name))
  if (extendsReactApp(project) && fitsEslintConfig(project) && !hasOldPlugins) {
    // Its parser takes any TypeScript as a peer, and crashes on the newest.
    return [
      { purpose, packages: { eslint, 'eslint-config-react-app': '^7.0.1', typescript: '^4.9.5' } },
    ]
  }
  const isRun = Object.values(project.pkg.scripts ?? {}).some((script) =>
    /(^|\s)eslint\s/.test(script),
  )
  const shipped = ['^4.19.1', '^4.19.1', '^5.16.0', '^6.8.0', '^7.32.0'][project.major] ?? eslint
  return isRun || hasOldPlugins ? [{ purpose, packages: { eslint: shipped } }] : []
}

/** The packages that the project uses but, under react-scripts, did not have to declare. */
export function listNeeds(project: Project): Need[] {
  const { api, files, declared } = project
  const when = (condition: unknown, purpose: string, packages: Need['packages']): Need[] =>
    condition ? [{ purpose, packages }] : []
  const usesSass = [...project.sources].some(
    ([file, text]) => !/ss$/.test(file) && /\.s[ac]ss['"]/.test(text),
  )
  const hasSass = usesSass || (files.some((file) => /\.s[ac]ss$/.test(file)) && declared.sass)
  return [
    // An old lockfile leaves the service's webpack nested, where the dev server cannot find it.
    ...when(!api.hasPlugin('rspack'), 'serving with webpack', {
      webpack: WEBPACK_RANGE,
      'webpack-dev-server': DEV_SERVER_RANGE,
    }),
    // With legacy-peer-deps, npm hands ESLint's ajv 6 to the dev server, which needs version 8.
    // If the project keeps an old ajv, a matching ajv-keywords at the top makes npm nest the new
    // one.
    ...when(
      !api.hasPlugin('rspack'),
      "webpack's checks of options",
      startsBelow(declared.ajv, '8') ? { 'ajv-keywords': '^3.5.2' } : { ajv: '^8.17.1' },
    ),
    ...when(hasSass, 'Sass', {
      ...(!declared['sass-embedded'] && { sass: '^1.90.0' }),
      'sass-loader': '^16.0.5',
    }),
    ...when([...project.sources.values()].some(importsMacro), 'macros', {
      '@babel/core': '^7.16.0',
      'babel-plugin-macros': '^3.1.0',
    }),
    ...when(api.tree.exists('tailwind.config.js'), 'Tailwind', { tailwindcss: '^3.4.0' }),
    ...when(findText(project, /@import-(normalize|sanitize)\b/), '@import-normalize', {
      'postcss-normalize': '^10.0.1',
    }),
    ...when(project.major < 5, "Node's modules in browser code", { 'node-libs-browser': '^2.2.1' }),
    ...importNeeds(project),
    ...testNeeds(project),
    ...typeNeeds(project),
    ...lintNeeds(project),
  ]
}
