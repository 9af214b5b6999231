import { execFile } from 'node:child_process'
import os from 'node:os'
import path from 'node:path'
import { promisify } from 'node:util'

/** The first column of a section of a help text. */
function terms(help, heading) {
  const [, section = ''] = new RegExp(`^${heading}:\\n((?: .*\\n?)+)`, 'm').exec(help) ?? []
  return [...section.matchAll(/^ {2}(\S.*?)(?: {2}|$)/gm)].map(([, term]) => term)
}

/** Every command of a bin with its flags, as its own help lists them. */
export async function describeBin(file, words = []) {
  const { stdout: help } = await promisify(execFile)(process.execPath, [file, ...words, '--help'], {
    cwd: os.tmpdir(),
    env: { NO_COLOR: '1' },
  })
  const flags = terms(help, 'Options').filter((flag) => !flag.endsWith('--help'))
  const commands = terms(help, 'Commands').filter((term) => !/^help\b/.test(term))
  const below = await Promise.all(
    commands.map((term) =>
      // Such a command hands even --help to another program.
      term.endsWith('[args...]')
        ? `${path.parse(file).name} ${term}`
        : describeBin(file, [...words, term.split(' ')[0]]),
    ),
  )
  const [, usage] = /^Usage: (.*)/m.exec(help)
  return [usage, ...flags.map((flag) => `  ${flag}`), ...below].join('\n')
}
