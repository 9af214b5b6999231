import {
  DEV_SERVER_RANGE,
  editManifest,
  replaceNodeSass,
  rewriteScripts,
  startsBelow,
  WEBPACK_RANGE,
  type ManifestEditor,
} from '@tool/compat/generator'
import type { Generator } from '@tool/generator-api'
import { BUILD_SCRIPTS } from './generator/old-program.ts'

/** Below these major versions they cannot run on webpack 5. */
const UPGRADES: Record<string, [oldest: string, range: string]> = {
  webpack: ['5', WEBPACK_RANGE],
  'webpack-dev-server': ['5', DEV_SERVER_RANGE],
  'html-webpack-plugin': ['5', '^5.6.0'],
  'mini-css-extract-plugin': ['1', '^1.6.2'],
  'terser-webpack-plugin': ['4', '^5.3.0'],
  'ts-loader': ['8', '^8.4.0'],
  'sass-loader': ['8', '^10.5.2'],
}

const USES_WEBPACK = /build-plugin-|build-scripts-config|-loader$|webpack-plugin$/

/** Declares what the project got through build-scripts or its plugins. */
function addUndeclared({ api, declared, current, rangeOf, add }: ManifestEditor): void {
  const isOnWebpack = !api.hasPlugin('rspack')
  if (isOnWebpack) add('webpack-dev-server', DEV_SERVER_RANGE)
  if (Object.values(current().scripts ?? {}).some((line) => line.includes('tool-service test'))) {
    // The transformers of that time's plugins do not fit Jest 27.
    add('jest', '^26.6.3', 'it runs the tests')
  }
  // The dev server needs it too, and an old lockfile leaves the service's copy nested.
  if (isOnWebpack || Object.keys(declared).some((name) => USES_WEBPACK.test(name))) {
    add('webpack', WEBPACK_RANGE)
  }
  // With legacy-peer-deps, npm may put ajv-keywords 5 beside ESLint's ajv 6, which crashes loaders
  // and the dev server. Version 3 in that place keeps version 5 next to the ajv 8 that it needs.
  if (rangeOf('webpack') && /^\D*6\b/.test(declared.ajv ?? '6')) add('ajv-keywords', '^3.5.2')
}

function changeDependencies(editor: ManifestEditor): void {
  const { pkg, declared, rangeOf, set, write, info } = editor
  for (const [name, [oldest, range]] of Object.entries(UPGRADES)) {
    if (!startsBelow(declared[name], oldest)) continue
    set(name, range)
    info(`Raised ${name} from ${declared[name]} to ${range}, for webpack 5.`)
  }
  replaceNodeSass(editor)
  addUndeclared(editor)

  // Old plugins name webpack 4 as a peer, which npm would refuse next to version 5.
  const webpack = rangeOf('webpack')
  const isPinned = (pkg.overrides as { webpack?: unknown } | undefined)?.webpack
  if (webpack && (webpack !== declared.webpack || !isPinned)) write({ overrides: { webpack } })
}

function moveScripts(editor: ManifestEditor): void {
  const { pkg, current, write, info, warn } = editor
  rewriteScripts(editor, BUILD_SCRIPTS)
  const { scripts = {} } = current()

  for (const [name, script] of Object.entries(scripts)) {
    if (!script.includes('tool-service serve')) continue
    if (/tool-service serve[^;&|]*\s--inspect\b/.test(script)) {
      warn(`"${name}": --inspect is not supported. Use NODE_OPTIONS=--inspect.`)
    }
    if (script !== pkg.scripts?.[name] && !script.includes('--host')) {
      info(`"${name}" now serves only this machine. Add --host to open it up.`)
    }
  }

  // Version 2 has no bin, so nothing may have been rewritten.
  if (Object.values(scripts).some((script) => script.includes('tool-service'))) return
  write({
    scripts: {
      [scripts.build ? 'tool:build' : 'build']: 'tool-service build',
      [scripts.start ? 'tool:start' : 'start']: 'tool-service serve',
    },
  })
}

const IMPORT =
  /(?:require\(\s*|^import\s+(?!type\b)[^;'"]*?\b(?:Service|Context|createContext|build|start)\b[^;'"]*?from\s*)['"](?:@alib\/)?build-scripts['"/]/m

/** Removes the old package, unless a file runs it as a library, as toolchains on version 2 do. */
function removeBuildScripts({ api: { tree }, declared, set, warn }: ManifestEditor): void {
  const old = BUILD_SCRIPTS.packages.filter((name) => declared[name])
  if (old.length === 0) return
  const user = tree
    .list()
    .filter((file) => /\.[cm]?[jt]s$/.test(file) && !/^(build|dist)\//.test(file))
    .find((file) => IMPORT.test(tree.read(file) ?? ''))
  if (user === undefined) for (const name of old) set(name, null)
  else {
    warn(
      `${user} imports build-scripts, so that package stays. Plugins and commands that it adds in code are not carried over: list the plugins in the build config, and run tool-service.`,
    )
  }
}

/** Moves a project from build-scripts to the service. Of its files, only package.json is edited. */
const generator: Generator = (api) => {
  const editor = editManifest(api)
  moveScripts(editor)
  changeDependencies(editor)
  removeBuildScripts(editor)
}

export default generator
