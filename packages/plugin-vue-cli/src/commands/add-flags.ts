import { kebabCase } from '@tool/internal/text'
import type { VueProject } from '../vue-project.ts'

/**
 * The `done` hook fires even if nothing was emitted, and there plugins write reports, start servers
 * and upload. Under `build --dry-run` they are not called.
 */
export function quietDryRun({ api }: VueProject): void {
  if (!api.context.args.dryRun) return
  api.onHook('beforeCompile', ({ compiler }) => {
    for (const { hooks } of compiler.compilers) {
      hooks.done.intercept({
        register: (tap) =>
          /^(tool:|MultiCompiler$)/.test(tap.name) ? tap : { ...tap, type: 'sync', fn: () => {} },
      })
    }
  })
}

const FOR_BUILD = ['build', 'inspect']

const FLAGS = [
  { name: 'modern', commands: FOR_BUILD, description: 'Vue CLI: there is one bundle in any case' },
  { name: 'module', commands: FOR_BUILD, description: 'Vue CLI: there is one bundle in any case' },
  { name: 'unsafe-inline', commands: FOR_BUILD, description: 'Vue CLI: no script is inlined' },
  { name: 'inline-vue', commands: FOR_BUILD, description: 'With --target lib: bundle Vue too' },
  {
    name: 'filename',
    commands: FOR_BUILD,
    description: 'With --target lib: the name of its files (default: --name)',
    validation: 'string',
  },
  { name: 'no-clean', commands: ['build'], description: 'Keep the old files of the output folder' },
  { name: 'stdin', commands: ['serve', 'build'], description: 'Stop when the input ends' },
  { name: 'public', commands: ['serve'], description: 'Admit this address', validation: 'string' },
]

/** Vue CLI took any flag, and configs read their own from `process.argv`. */
function allowUnknownFlags({ api, warn }: VueProject): void {
  const { command, args, pkg } = api.context
  if (!pkg.vueCli || !['serve', ...FOR_BUILD].includes(command)) return
  const declared = api.listCommands().find(({ name }) => name === command)?.options ?? {}
  const words = Object.keys(declared).flatMap((flag) => flag.split(/[\s,]+/))
  const plain = (flag: string): string => flag.replace(/^--(no-)?|-/g, '').toLowerCase()
  for (const key of Object.keys(args)) {
    if (key === '_' || words.some((word) => plain(word) === plain(key))) continue
    const dashed = kebabCase(key)
    for (const name of new Set([key, dashed])) {
      api.registerCliOption({ name, commands: [command], validation: () => true })
    }
    warn(`--${dashed} has no effect, unless your config reads it.`)
  }
}

/** The flags of `vue-cli-service` that the service does not have. */
export function addFlags(vue: VueProject): void {
  const { api } = vue
  const { args, command, pkg } = api.context
  api.registerCliOption(FLAGS)
  allowUnknownFlags(vue)
  api.onHook('beforeConfig', () => {
    const takesEntry = ['serve', 'build'].includes(command) && args.target !== 'lib' && pkg.vueCli
    if (takesEntry && args._.length === 1) api.modifyUserConfig('entry', args._.pop())
  })
  if (args.modern) {
    vue.warn('--modern has no effect: one bundle is built, for the browsers in browserslist.')
  }
  if (args.clean === false) api.chainWebpack((config) => void config.output.set('clean', false))
  if (args.stdin && process.stdin.listenerCount('end') === 0) {
    // On Windows, a real signal would end the process before the server has closed.
    const stop = () => process.emit('SIGTERM', 'SIGTERM') || process.kill(process.pid, 'SIGTERM')
    process.stdin.on('end', stop).resume()
  }
}
