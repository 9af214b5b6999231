import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { root } from '../setup/run.js'
import { listPublicPackages } from '../setup/workspace.js'

const thirdParty = (specs = {}) =>
  Object.entries(specs).filter(([name]) => !name.startsWith('@tool/'))

/** Answers that between them make the official generators write every range that they know. */
const VARIANTS = [
  { css: { preprocessor: 'sass' }, eslint: { config: 'standard' } },
  { css: { preprocessor: 'less' }, eslint: { config: 'prettier', lintOn: ['save', 'commit'] } },
  { css: { preprocessor: 'stylus' }, store: { library: 'vuex' }, typescript: false },
  { css: { preprocessor: 'tailwind' }, rspack: false },
]
const FRAMEWORKS = [{ vue: { vueVersion: '3' } }, { vue: { vueVersion: '2' } }, { react: {} }]
const FEATURES = 'typescript rspack router store eslint babel pwa vitest playwright'.split(' ')

function toPreset(framework, variant) {
  const plugins = { ...framework, ...Object.fromEntries(FEATURES.map((x) => [x, {}])), ...variant }
  if (framework.react) plugins.store = {}
  const chosen = Object.entries(plugins).filter(([, answers]) => answers)
  return { plugins: Object.fromEntries(chosen.map(([name, x]) => [`@tool/plugin-${name}`, x])) }
}

/** Every `[name, range]` that an official package depends on, or that `create` can write. */
export async function listRanges() {
  const { create, pluginNew } = await import(pathToFileURL(path.join(root, 'dist/cli/index.js')))
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'tool-ranges-'))
  const logger = new Proxy({}, { get: () => () => {} })
  const env = { ...process.env, TOOL_CONFIG_PATH: path.join(cwd, 'toolrc') }
  const context = { cwd, env, logger, packsDir: path.join(root, 'dist/packs') }
  const options = { install: false, git: false, packageManager: 'npm' }
  const ranges = listPublicPackages().flatMap(({ manifest }) => thirdParty(manifest.dependencies))
  try {
    const projects = [await pluginNew(context, 'sample', options)]
    for (const framework of FRAMEWORKS) {
      for (const variant of VARIANTS) {
        const inlinePreset = toPreset(framework, variant)
        projects.push(await create(context, `app-${projects.length}`, { ...options, inlinePreset }))
      }
    }
    for (const project of projects) {
      const manifest = JSON.parse(fs.readFileSync(path.join(project.root, 'package.json'), 'utf8'))
      ranges.push(...thirdParty(manifest.dependencies), ...thirdParty(manifest.devDependencies))
    }
  } finally {
    fs.rmSync(cwd, { recursive: true, force: true })
  }
  return [...new Set(ranges.map((pair) => JSON.stringify(pair)))].sort().map((x) => JSON.parse(x))
}
