import fs from 'node:fs'
import path from 'node:path'
import { runPnpm } from './pinned-pnpm.js'
import { root, runInstalled } from './run.js'
import { whenStale } from './stamps.js'
import { listPackages, listPublicPackages } from './workspace.js'

const BUILD_SETTINGS = ['pnpm-lock.yaml', 'tsconfig.base.json', 'scripts/build']
// Their code is also bundled into other packages.
const INLINED = ['packages/compat', 'packages/internal', 'packages/shared-utils']
const BUILDERS_OF_THE_UI = ['service', 'plugin-react', 'plugin-rspack'].map((x) => `packages/${x}`)
const INLINED_IN_CLI = ['cli', 'generator-api', 'shared-utils']

async function install(forTests) {
  const manifests = listPackages().map(({ dir }) => path.join(dir, 'package.json'))
  const inputs = ['package.json', 'pnpm-lock.yaml', ...manifests]
  const basic = { name: 'install', inputs, output: 'node_modules/.modules.yaml' }
  const full = { name: 'install-for-tests', inputs, output: 'packages/e2e/node_modules' }
  await whenStale(forTests ? full : basic, () => {
    console.error('Installing dependencies')
    // Without scripts, pnpm does not run `prepare`, which would start this set-up again.
    const args = ['install', '--frozen-lockfile', '--ignore-scripts', '--prod=false']
    runPnpm(forTests ? args : [...args, '--filter=!@tool/e2e'], { quiet: true })
  })
  // The full install includes the basic one.
  if (forTests) await whenStale(basic, () => {})
}

const tsdown = (cwd, args = []) => runInstalled('tsdown/dist/run.mjs', args, { cwd, quiet: true })

const uses = ({ dependencies, devDependencies }, dir) =>
  `@tool/${path.basename(dir)}` in { ...dependencies, ...devDependencies }

async function build() {
  const packages = listPublicPackages()
  for (const { folder, dir, manifest } of packages) {
    const inputs = [
      dir,
      ...INLINED.filter((other) => uses(manifest, other)),
      ...(folder === 'ui' ? BUILDERS_OF_THE_UI : []),
      ...BUILD_SETTINGS,
    ]
    const step = { name: folder, inputs, output: path.join(dir, 'dist') }
    await whenStale(step, () => {
      console.error(`Building ${manifest.name}`)
      tsdown(dir)
    })
  }
}

/** Fills the root package's dist/: the CLI in one piece, and the packs that it hands to projects. */
async function assemble() {
  const packages = listPublicPackages()
  const sources = (list) => [...list.map(({ dir }) => dir), ...BUILD_SETTINGS]
  const inCli = packages.filter(({ folder }) => INLINED_IN_CLI.includes(folder))
  await whenStale(
    {
      name: 'standalone-cli',
      inputs: [...sources(inCli), 'packages/internal'],
      output: 'dist/cli',
    },
    () => {
      console.error('Bundling the CLI')
      tsdown(root, ['--config', 'scripts/build/standalone-cli.config.js'])
    },
  )
  const inputs = [...sources(packages), ...INLINED, 'LICENSE']
  await whenStale({ name: 'packs', inputs, output: 'dist/packs/index.json' }, async () => {
    // It imports a dependency, which is only there after the install.
    const { writePacks } = await import('../build/write-packs.js')
    const license = fs.readFileSync(path.join(root, 'LICENSE'))
    writePacks(packages, { outDir: path.join(root, 'dist/packs'), license })
  })
}

/** Every file and folder that a step of the set-up reads. */
export const listInputs = () => [
  ...listPackages().map(({ dir }) => dir),
  ...BUILD_SETTINGS,
  'package.json',
  'LICENSE',
]

/** Brings a checkout from any state to installed and built, doing only the steps that are due. */
export async function setUp({ forTests = false } = {}) {
  await install(forTests)
  await build()
  await assemble()
}
