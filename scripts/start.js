import { checkNode } from '../packages/cli/bin/launch.cjs'

async function start() {
  const { setUp } = await import('./setup/set-up.js')
  await setUp()
  // npm runs scripts in the checkout, but the user's paths start where they typed the command.
  if (process.env.npm_lifecycle_event === 'start') process.chdir(process.env.INIT_CWD || '.')
  await import('./tool.cjs')
}

if (checkNode()) start()
