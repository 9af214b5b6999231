import { onTestFinished } from 'vitest'
import { folderState } from './folder-state.js'
import { createSandbox } from './sandbox.js'

const MAIN = "import App from './App.js'\n\nconst app = createApp(App)\napp.mount('#app')\n"

/**
 * A small project that tool did not create, in `app/` of a sandbox that ends with the test.
 * `plugin` writes a plugin beside it, whose entries are given as source or as functions.
 */
export function pluginProject(files = {}) {
  const sandbox = createSandbox()
  onTestFinished(sandbox.remove)
  const root = sandbox.at('app')
  const write = (file, content) => sandbox.write(`app/${file}`, content)
  const manifest = `${JSON.stringify({ name: 'app', scripts: { build: 'true' } }, null, 2)}\n`
  const initial = { 'package.json': manifest, 'src/main.js': MAIN, ...files }
  for (const [file, content] of Object.entries(initial)) write(file, content)

  const tool = (args, options) => sandbox.tool(args, { cwd: root, ...options })
  return {
    sandbox,
    root,
    write,
    tool,
    read: (file) => sandbox.read(`app/${file}`),
    exists: (file) => sandbox.exists(`app/${file}`),
    edit: (file, from, to) => write(file, sandbox.read(`app/${file}`).replace(from, to)),
    state: (options) => folderState(root, options),
    /** Runs a command that must succeed, and returns what it printed. */
    async ok(args, options) {
      const { exitCode, all } = await tool(args, options)
      if (exitCode !== 0) throw new Error(`tool ${args.join(' ')} failed:\n${all}`)
      return all
    },
    plugin(name, { manifest, files: more, folder = name, ...entries }) {
      const dir = `plugins/${folder}`
      const fields = { name: `tool-plugin-${name}`, version: '1.0.0', ...manifest }
      sandbox.write(`${dir}/package.json`, JSON.stringify(fields))
      for (const [entry, code] of Object.entries(entries)) {
        const source = typeof code === 'string' ? code : `module.exports = ${code}`
        sandbox.write(`${dir}/${entry}.js`, source)
      }
      for (const [file, content] of Object.entries(more ?? {}))
        sandbox.write(`${dir}/${file}`, content)
      return sandbox.at(dir)
    },
  }
}
