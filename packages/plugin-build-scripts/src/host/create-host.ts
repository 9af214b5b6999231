import type { BuildPlugin, Context, Host, Registration, Task, TaskConfig } from './types.ts'

const BUILT_IN_FLAGS = {
  port: ['start'],
  host: ['start'],
  disableAsk: ['start'],
  config: ['start', 'build', 'test'],
}

export function createHost(context: Context, plugins: BuildPlugin[]): Host {
  const flags = Object.entries(BUILT_IN_FLAGS).map(([name, commands]): [string, Registration] => [
    name,
    { name, commands, owner: 'build-scripts' },
  ])
  return {
    context,
    plugins,
    tasks: [],
    cancelled: new Set(),
    registrations: { userConfig: {}, cliOption: Object.fromEntries(flags) },
    registrationChanges: [],
    configChanges: [],
    jestChanges: [],
    listeners: [],
    values: new Map(),
    methods: new Map(),
  }
}

export const createTask = (name: string, config: TaskConfig): Task => ({
  name,
  config,
  get chainConfig() {
    return this.config
  },
  modifyFunctions: [],
})
