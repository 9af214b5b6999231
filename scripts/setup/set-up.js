import path from 'node:path'
import { runPnpm } from './pinned-pnpm.js'
import { runInstalled } from './run.js'
import { whenStale } from './stamps.js'
import { listPackages, listPublicPackages } from './workspace.js'

const BUILD_SETTINGS = ['pnpm-lock.yaml', 'tsconfig.base.json', 'scripts/build']

function install(forTests) {
  const manifests = listPackages().map(({ dir }) => path.join(dir, 'package.json'))
  const step = {
    name: forTests ? 'install-for-tests' : 'install',
    inputs: ['package.json', 'pnpm-lock.yaml', ...manifests],
    output: forTests ? 'packages/e2e/node_modules' : 'node_modules/.modules.yaml',
  }
  return whenStale(step, () => {
    console.error('Installing dependencies')
    // Without scripts, pnpm does not run `prepare`, which would start this set-up again.
    const args = ['install', '--frozen-lockfile', '--ignore-scripts', '--prod=false']
    runPnpm(forTests ? args : [...args, '--filter=!@tool/e2e'], { quiet: true })
  })
}

const tsdown = (cwd) => runInstalled('tsdown/dist/run.mjs', [], { cwd, quiet: true })

async function build() {
  const packages = listPublicPackages()
  for (const { folder, dir, manifest } of packages) {
    const step = { name: folder, inputs: [dir, ...BUILD_SETTINGS], output: path.join(dir, 'dist') }
    await whenStale(step, () => {
      console.error(`Building ${manifest.name}`)
      tsdown(dir)
    })
  }
}

/** Brings a checkout from any state to installed and built, doing only the steps that are due. */
export async function setUp({ forTests = false } = {}) {
  await install(forTests)
  await build()
}
