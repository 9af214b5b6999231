import fs from 'node:fs'
import path from 'node:path'
import type { ResolvedTask } from '@tool/service'
import { ToolError } from '@tool/shared-utils'
import type { VueProject } from '../vue-project.ts'

/** Vue CLI's formats, each with the service's format and the end of its file's name. */
const FORMATS: Record<string, [format: string, suffix: string]> = {
  commonjs: ['cjs', 'common'],
  umd: ['umd', 'umd'],
  'umd-min': ['umd', 'umd.min'],
}

/** `--target lib` with Vue CLI's file names, which a library's package.json points to. */
export function buildLibrary({ api }: VueProject): void {
  const { args, pkg, command } = api.context
  if (!pkg.vueCli || args.target !== 'lib') return
  const asked = typeof args.formats === 'string' ? args.formats : Object.keys(FORMATS).join()
  const wanted = asked.split(',').map((name) => name.trim())
  const unknown = wanted.find((name) => !Object.hasOwn(FORMATS, name))
  if (unknown !== undefined) {
    const hint = `Formats: ${Object.keys(FORMATS).join(', ')}.`
    throw new ToolError(`There is no format "${unknown}".`, { code: 'BAD_FLAG', hint, usage: true })
  }
  const given = [args.name, pkg.name, 'library'].find((value) => typeof value === 'string')
  const name = String(given).replace(/^@.+\//, '')
  const lib = api.projectOptions.lib
  const entry =
    lib?.entry ?? (fs.existsSync(api.resolve('src/App.vue')) ? 'src/App.vue' : undefined)
  api.modifyUserConfig('lib', {
    globalName: name,
    ...lib,
    entry,
    globals: { vue: 'Vue', ...lib?.globals },
  })

  function resolveFormat(wantedFormat: string, index: number): ResolvedTask {
    const [format, suffix] = FORMATS[wantedFormat] ?? []
    args.formats = format
    const chain = api.resolveChainableWebpackConfig('app')
    const file = typeof args.filename === 'string' ? args.filename : path.basename(name)
    chain.output.filename(`${file}.${suffix}.js`).set('cssFilename', `${file}.css`)
    chain.optimization.minimize(wantedFormat === 'umd-min')
    if (args.inlineVue) {
      chain
        .plugin('externals')
        .tap(([options]: { packages: string[] }[]) => [
          { ...options, packages: options?.packages.filter((other) => other !== 'vue') },
        ])
    }
    const config = api.resolveWebpackConfig(chain)
    if (index > 0) config.name = `app-${wantedFormat}`
    return { name: config.name ?? 'app', config }
  }

  api.onHook('beforeConfig', () => void (args.formats = 'umd'))
  api.onHook('afterConfig', ({ tasks }) => {
    const index = tasks.findIndex((task) => task.name === 'app')
    if (index >= 0 && command !== 'serve') tasks.splice(index, 1, ...wanted.map(resolveFormat))
  })
}
