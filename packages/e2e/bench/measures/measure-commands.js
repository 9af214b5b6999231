import fs from 'node:fs'
import path from 'node:path'
import { PINNED } from '../contenders.js'

const HELP_ROUNDS = 40
const VUE_PRESET = {
  vueVersion: '3',
  plugins: { '@vue/cli-plugin-babel': {}, '@vue/cli-plugin-router': { historyMode: true } },
}

async function time(run) {
  const startedAt = performance.now()
  await run()
  return performance.now() - startedAt
}

export async function measureHelp({ workbench, record }) {
  const { bin } = await workbench.setUp('vue', 'rspack')
  const commands = {
    node: ['-e', '0'],
    tool: [workbench.toolBin, '--help'],
    'tool-service': [bin, '--help'],
  }
  for (let round = 0; round < HELP_ROUNDS; round++) {
    for (const [tool, args] of Object.entries(commands)) {
      record({ tool }, { help: await time(() => workbench.runNode(args)) })
    }
  }
}

/** Creates a Vue project with a router, install included. A first round fills npm's cache. */
export async function measureCreate({ workbench, rounds, record }) {
  const home = path.join(workbench.dir, 'vue-create')
  await workbench.install(home, { dependencies: { '@vue/cli': PINNED['@vue/cli'] } })
  const vueBin = path.join(home, 'node_modules/@vue/cli/bin/vue.js')
  const env = { VUE_CLI_CONFIG_PATH: path.join(home, 'vuerc') }
  fs.writeFileSync(env.VUE_CLI_CONFIG_PATH, '{ "useTaobaoRegistry": false }')
  const commands = {
    rspack: [workbench.toolBin, 'create', 'created', '--features', 'vue,router,rspack'],
    'vue-cli': [vueBin, 'create', 'created', '-i', JSON.stringify(VUE_PRESET)],
  }
  for (let round = -1; round < rounds; round++) {
    for (const [tool, args] of Object.entries(commands)) {
      fs.rmSync(path.join(workbench.dir, 'created'), { recursive: true, force: true })
      const run = () => workbench.run(process.execPath, [...args, '-n', '-m', 'npm'], { env })
      const create = (await time(run)) / 1000
      if (round >= 0) record({ tool }, { create })
    }
  }
}
