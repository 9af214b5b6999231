import { SERVICE_FILE, type OldProgram } from '@tool/compat/generator'

/** Node's flags that `test` hands on by itself. */
const FOR_TESTS = /^--(inspect|max[-_]old|expose[-_]gc)/

export const REACT_SCRIPTS: OldProgram = {
  bin: 'react-scripts',
  packages: ['react-scripts'],
  commands: /^(start|build|test)$/,
  adjust(words, { bin, command }) {
    const name = words[command]?.replace('start', 'serve') ?? ''
    words[command] = name
    // Only webpack 4 needed the old OpenSSL.
    const openssl = words.indexOf('--openssl-legacy-provider', bin)
    if (openssl >= 0) words[openssl] = ''

    // Flags before the command are Node's.
    const flags = words.slice(bin + 1, command).filter(Boolean)
    if (flags.length === 0) return
    words.fill('', bin + 1, command)
    const node = words.lastIndexOf('node', bin)
    if (name === 'test' && flags.every((flag) => FOR_TESTS.test(flag))) {
      words[command] = [name, ...flags].join(' ')
    } else if (node >= 0) words[node] = ['node', ...flags].join(' ')
    else {
      // npx would fetch a package named node.
      if (words[bin - 1] === 'npx') words[bin - 1] = ''
      words[bin] = ['node', ...flags, SERVICE_FILE].join(' ')
    }
  },
}
