import type { OldProgram } from '@tool/compat/generator'

export const BUILD_SCRIPTS: OldProgram = {
  bin: 'build-scripts',
  packages: ['build-scripts', '@alib/build-scripts'],
  commands: /^(start|build|test)$/,
  isCommonName: true,
  adjust(words, { command }) {
    const isStart = words[command] === 'start'
    if (isStart) words[command] = 'serve'
    for (const [index, word] of words.entries()) {
      if (index <= command) continue
      // `local` cannot name a mode of the service, since `.env.local` is no mode's file.
      if (/^--mode[= ]["']?local["']?( |$)/.test(`${word} ${words[index + 1]}`)) {
        words[index] = word.replace('--mode', '--build-mode')
      } else if (isStart) {
        words[index] = word.replace(/^-p(?==|$)/, '--port').replace(/^-h(?==|$)/, '--host')
      }
    }
  },
}
