import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { execa, execaSync } from 'execa'

export const checkout = path.resolve(fileURLToPath(import.meta.url), '../../../..')
export const toolBin = path.join(checkout, 'scripts/tool.cjs')

// What `npm test`, Vitest or a git hook adds to the environment, and a user's shell would not have.
const OF_THE_TEST_RUN =
  /^(npm_(?!config_)|npm_config_(user_agent|.*prefix)$|INIT_CWD|NODE_(ENV|PATH)|VITEST|GIT_|EMAIL$|FORCE_COLOR)/

/** This process's environment as a user's shell would have it, without the checkout on its PATH. */
export function userEnv() {
  const inherited = Object.entries(process.env).filter(([name]) => !OF_THE_TEST_RUN.test(name))
  const searched = process.env.PATH.split(path.delimiter)
  return {
    ...Object.fromEntries(inherited),
    PATH: searched.filter((entry) => !entry.startsWith(checkout + path.sep)).join(path.delimiter),
  }
}

/** Runs programs in a folder. A failure rejects, unless `reject` is `false`. */
export function runnerIn(dir, env) {
  return (file, args, options = {}) =>
    execa(file, args, {
      cwd: dir,
      stdin: 'ignore',
      all: true,
      ...options,
      env: { ...env, ...options.env },
      extendEnv: false,
    })
}

/** A temporary folder outside the checkout, and an environment with its own settings and git identity. */
export function createSandbox() {
  const dir = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'tool-e2e-')))
  const at = (...parts) => path.join(dir, ...parts)
  const write = (file, content) => {
    fs.mkdirSync(path.dirname(path.resolve(dir, file)), { recursive: true })
    fs.writeFileSync(path.resolve(dir, file), content)
  }
  write('gitconfig', '[user]\nname = Test\nemail = test@example.com\n')
  const env = {
    ...userEnv(),
    TOOL_CONFIG_PATH: at('toolrc'),
    GIT_CONFIG_GLOBAL: at('gitconfig'),
    GIT_CONFIG_NOSYSTEM: '1',
    NO_COLOR: '1',
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
  }
  const run = runnerIn(dir, env)
  return {
    dir,
    env,
    at,
    write,
    run,
    read: (file) => fs.readFileSync(path.resolve(dir, file), 'utf8'),
    readJson: (file) => JSON.parse(fs.readFileSync(path.resolve(dir, file), 'utf8')),
    exists: (file) => fs.existsSync(path.resolve(dir, file)),
    /** Runs the checkout's `tool`, and resolves whatever its exit code. */
    tool: (args, options) =>
      run(process.execPath, [toolBin, ...args], { reject: false, ...options }),
    remove: () => fs.rmSync(dir, { recursive: true, force: true, maxRetries: 5 }),
  }
}

/** The registry that npm is set to use on this machine. */
export function configuredRegistry() {
  return execaSync('npm', ['config', 'get', 'registry'], { cwd: os.tmpdir() }).stdout
}

/** Copies a folder without what an install or a build puts there. */
export function copySources(from, to) {
  const generated = new Set(['node_modules', 'dist', '.cache', '.git'])
  fs.cpSync(from, to, { recursive: true, filter: (file) => !generated.has(path.basename(file)) })
}
