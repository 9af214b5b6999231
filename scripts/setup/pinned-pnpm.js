import fs from 'node:fs'
import path from 'node:path'
import { cacheDir, nestedEnv, root, run } from './run.js'
import { readManifest } from './workspace.js'

function runNpm(args, options) {
  const npmCli = process.env.npm_execpath
  if (npmCli?.endsWith('npm-cli.js')) run(process.execPath, [npmCli, ...args], options)
  else run('npm', args, { ...options, shell: process.platform === 'win32' })
}

/** Installs the pnpm that package.json pins, inside the checkout, and returns its `.bin` folder. */
export function installPnpm() {
  const spec = readManifest(root).packageManager
  const home = path.join(cacheDir, spec)
  const binDir = path.join(home, 'node_modules', '.bin')
  if (!fs.existsSync(path.join(binDir, 'pnpm'))) {
    console.error(`Installing ${spec}`)
    fs.mkdirSync(home, { recursive: true })
    fs.writeFileSync(path.join(home, 'package.json'), '{ "private": true }\n')
    runNpm(['install', '--no-audit', '--no-fund', spec], { cwd: home, quiet: true })
  }
  return binDir
}

/** The environment for a child process that should find the pinned pnpm. */
export function envWithPnpm() {
  const env = nestedEnv()
  const key = Object.keys(env).find((name) => name.toUpperCase() === 'PATH') ?? 'PATH'
  return { ...env, [key]: `${installPnpm()}${path.delimiter}${env[key]}` }
}

export function runPnpm(args, options) {
  const script = path.join(installPnpm(), '../pnpm/bin/pnpm.cjs')
  run(process.execPath, [script, ...args], { env: envWithPnpm(), ...options })
}
