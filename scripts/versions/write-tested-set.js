import { exec } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { promisify } from 'node:util'
import { nestedEnv, root, runInstalled } from '../setup/run.js'
import { listRanges } from './list-ranges.js'

const FILE = path.join(root, 'packages/cli/src/system/package-managers/tested-versions.json')
const OLDEST_NODE = '20.19.0'

/** Has npm resolve the ranges and all below them, which shows that the registry was whole then. */
async function resolve(dependencies, date) {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'tool-versions-'))
  try {
    fs.writeFileSync(path.join(cwd, 'package.json'), JSON.stringify({ dependencies }))
    const flags = `--package-lock-only --legacy-peer-deps --no-audit --before=${date}`
    await promisify(exec)(`npm install ${flags}`, { cwd, env: nestedEnv() })
    const { packages } = JSON.parse(fs.readFileSync(path.join(cwd, 'package-lock.json'), 'utf8'))
    return Object.keys(dependencies).map((name) => [name, packages[`node_modules/${name}`].version])
  } catch (error) {
    console.error(error.stderr ?? error.message)
    process.exit(1)
  } finally {
    fs.rmSync(cwd, { recursive: true, force: true })
  }
}

/** Records what every official range resolved to at the start of `day`, in UTC. */
export async function writeTestedSet(day) {
  // npm prefers versions that the running Node suits.
  if (Number.parseInt(process.versions.node) !== Number.parseInt(OLDEST_NODE)) {
    console.error(`Run this on Node ${OLDEST_NODE}, so that the set suits every supported Node.`)
    process.exit(1)
  }
  const date = `${day}T00:00:00.000Z`
  // A package.json holds one range of a name.
  const rounds = []
  for (const [name, range] of await listRanges()) {
    const round = rounds.find((other) => !(name in other)) ?? rounds[rounds.push({}) - 1]
    round[name] = range
  }
  const versions = {}
  for (const round of rounds) {
    for (const [name, version] of await resolve(round, date)) {
      versions[name] = [...new Set([...(versions[name] ?? []), version])]
    }
  }
  fs.writeFileSync(FILE, JSON.stringify({ date, versions }))
  runInstalled('prettier/bin/prettier.cjs', ['--write', '--log-level=warn', FILE])
}
