import fs from 'node:fs'
import path from 'node:path'
import { checkout, runnerIn, userEnv } from '../harness/sandbox.js'
import { BROWSERSLIST, CONTENDERS, LIBRARIES, PINNED } from './contenders.js'

const NPM_QUIETLY = ['--no-audit', '--no-fund', '--loglevel=error']
const pinned = (names) => Object.fromEntries(names.map((name) => [name, PINNED[name]]))

function writeFiles(root, files) {
  for (const [file, content] of Object.entries(files)) {
    const text = typeof content === 'string' ? content : JSON.stringify(content, null, 2)
    fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true })
    fs.writeFileSync(path.join(root, file), text)
  }
}

/** A folder outside the checkout with the packed product and its peers. Installs are reused. */
export async function openWorkbench(dir) {
  fs.mkdirSync(dir, { recursive: true })
  const env = { ...userEnv(), TOOL_CONFIG_PATH: path.join(dir, 'toolrc'), NO_COLOR: '1' }
  // CI changes what some of the tools do.
  delete env.CI
  const run = runnerIn(dir, env)

  // Reading extra certificates can triple Node's start-up, which would flatter every ratio to it.
  const runNode = (args, options = {}) =>
    run(process.execPath, args, {
      ...options,
      env: { NODE_EXTRA_CA_CERTS: undefined, ...options.env },
    })

  /** Installs a package.json, unless this folder has installed the same before. */
  async function install(root, manifest) {
    const stamp = path.join(root, 'node_modules/.installed')
    const wanted = JSON.stringify(manifest)
    if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === wanted) return
    writeFiles(root, { 'package.json': manifest })
    await run('npm', ['install', ...NPM_QUIETLY], { cwd: root })
    fs.writeFileSync(stamp, wanted)
  }

  const home = path.join(dir, 'cli')
  fs.rmSync(home, { recursive: true, force: true })
  fs.mkdirSync(home)
  const packing = ['pack', '--ignore-scripts', '--pack-destination', home, ...NPM_QUIETLY]
  const tarball = (await run('npm', packing, { cwd: checkout })).stdout.trim().split('\n').at(-1)
  await install(home, { dependencies: { tool: `file:${tarball}` } })
  const toolBin = path.join(home, 'node_modules/tool/scripts/tool.cjs')

  /** The files that `tool create --bare` writes. */
  async function createOurs(root, features) {
    const fresh = `${root}-new`
    fs.rmSync(fresh, { recursive: true, force: true })
    const flags = ['--features', features.join(), '--bare', '-n', '-m', 'npm', '--no-install']
    await run(process.execPath, [toolBin, 'create', fresh, ...flags])
    const manifest = JSON.parse(fs.readFileSync(path.join(fresh, 'package.json'), 'utf8'))
    for (const file of ['package.json', '.browserslistrc']) {
      fs.rmSync(path.join(fresh, file), { force: true })
    }
    fs.cpSync(fresh, root, { recursive: true })
    fs.rmSync(fresh, { recursive: true })
    return manifest
  }

  async function setUp(framework, id) {
    const contender = CONTENDERS[id]
    const root = path.join(dir, `${framework}-${id}`)
    const own = contender.features
      ? await createOurs(root, [framework, ...contender.features])
      : { devDependencies: pinned(contender.packages(framework)) }
    writeFiles(root, contender.files?.(framework) ?? {})
    const dependencies = pinned(LIBRARIES[framework])
    await install(root, { ...own, name: 'app', dependencies, browserslist: BROWSERSLIST })
    const bin = path.join(root, 'node_modules', contender.bin)
    const start = (args, options = {}) =>
      runNode([bin, ...args], { ...options, cwd: root, env: { ...contender.env, ...options.env } })
    return { ...contender, id, framework, root, bin, start }
  }

  return { dir, run, runNode, install, setUp, toolBin }
}
