import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { execa } from 'execa'

export const ENGINES = ['webpack', 'rspack'] as const

/** Where test projects live, so that whatever takes a path for a glob or a command fails. */
export const AWKWARD_PATH = 'work (old)/my 项目 [1]'

const PACKAGES = path.resolve(import.meta.dirname, '../..')
const BIN = path.join(PACKAGES, 'service/bin/tool-service.cjs')

type Files = Record<string, string | Uint8Array | object>

export interface ProjectSetup {
  /** Content by path. An object is written as JSON. */
  files?: Files
  /** `rspack` adds its plugin. */
  engine?: string
  /** Short names of official plugins. */
  plugins?: string[]
  /** Libraries that @tool/e2e has installed, such as `vue`. */
  libraries?: string[]
  /** More fields for package.json. */
  manifest?: object
  /** The project's path within its temporary folder. Default: `AWKWARD_PATH`. */
  folder?: string
  /** The path of the Node that runs the service. Default: the one that runs the tests. */
  node?: string
}

const cleanups: (() => unknown)[] = []

/** Stops the servers and deletes the projects of a test file. Give it to `afterAll`. */
export async function removeProjects() {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup()
}

/** A temporary project whose node_modules link to the built workspace, so it needs no install. */
export function linkedProject(setup: ProjectSetup = {}) {
  const { engine, plugins = [], libraries = [], folder = AWKWARD_PATH } = setup
  const temp = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'tool-e2e-')))
  cleanups.push(() => fs.rmSync(temp, { recursive: true, force: true }))
  const root = path.join(temp, folder)
  const resolve = (file: string) => path.join(root, file)

  function write(files: Files) {
    for (const [file, content] of Object.entries(files)) {
      const isRaw = typeof content === 'string' || content instanceof Uint8Array
      fs.mkdirSync(path.dirname(resolve(file)), { recursive: true })
      fs.writeFileSync(resolve(file), isRaw ? content : JSON.stringify(content, null, 2))
    }
  }

  const official = [...plugins, ...(engine === 'rspack' ? ['rspack'] : [])].map(
    (x) => `plugin-${x}`,
  )
  const links = [
    ...['service', ...official].map((name) => [`@tool/${name}`, path.join(PACKAGES, name)]),
    ...libraries.map((name) => [name, path.join(PACKAGES, 'e2e/node_modules', name)]),
  ]
  for (const [name, target] of links) {
    fs.mkdirSync(path.dirname(resolve(`node_modules/${name}`)), { recursive: true })
    fs.symlinkSync(fs.realpathSync(target), resolve(`node_modules/${name}`), 'junction')
  }
  const devDependencies = Object.fromEntries(links.map(([name]) => [name, '*']))
  const manifest = { name: 'app', type: 'module', devDependencies, ...setup.manifest }
  write({ 'package.json': manifest, ...setup.files })

  /** Starts `tool-service`. It never rejects; `all` holds both streams. */
  function run(args: string[], env: Record<string, string | undefined> = {}) {
    const child = execa(setup.node ?? process.execPath, [BIN, ...args], {
      cwd: root,
      // The test runner's own settings would hide what a user's shell gives.
      env: {
        NODE_ENV: undefined,
        NODE_PATH: undefined,
        FORCE_COLOR: undefined,
        NO_COLOR: '1',
        ...env,
      },
      stdin: 'ignore',
      all: true,
      reject: false,
    })
    cleanups.push(() => (child.kill(), child))
    return child
  }

  const read = (file: string) => fs.readFileSync(resolve(file), 'utf8')

  /** The files below a folder, sorted, with paths from that folder. */
  const list = (dir = 'dist') =>
    (fs.readdirSync(resolve(dir), { recursive: true }) as string[])
      .filter((file) => fs.statSync(resolve(path.join(dir, file))).isFile())
      .map((file) => file.replaceAll(path.sep, '/'))
      .sort()

  return {
    root,
    resolve,
    write,
    read,
    list,
    run,
    exists: (file: string) => fs.existsSync(resolve(file)),
    /** Replaces text in a file, and fails if the text is not there. */
    editFile(file: string, from: string, to: string) {
      if (!read(file).includes(from)) throw new Error(`${file} does not hold "${from}".`)
      write({ [file]: read(file).replace(from, () => to) })
    },
    /** Runs `build`, and fails with its output unless it succeeds. */
    async build(args: string[] = [], env?: Record<string, string>) {
      const result = await run(['build', ...args], env)
      if (result.exitCode !== 0) throw new Error(`The build failed:\n${result.all}`)
      return result
    },
    /** Starts `serve`, and waits for the first address that it prints. */
    async serve(args: string[] = ['--port', '0'], env?: Record<string, string>) {
      const child = run(['serve', ...args], env)
      let output = ''
      const url = await new Promise<string>((found, failed) => {
        child.all.on('data', (chunk) => {
          output += String(chunk)
          const address = /https?:\/\/(localhost|127\.0\.0\.1|\[::1\]):\d+\S*(?=\s)/.exec(output)
          if (address) found(address[0])
        })
        child.then(() => failed(new Error(`The server stopped:\n${output}`)))
      })
      return { url, output: () => output, stop: () => (child.kill(), child) }
    },
  }
}
