const SERVICE_BIN = 'node_modules/@tool/service/bin/tool-service.cjs'
const COMMANDS: Record<string, string> = { start: 'serve', build: 'build', test: 'test' }

const BIN = String.raw`(?:(?:node\s+)?(?:\./)?node_modules/(?:\.bin/react-scripts|react-scripts/bin/react-scripts(?:\.js)?)|react-scripts)`
const NODE_FLAGS = String.raw`((?:\s+(?:-r\s+\S+|--require\s+\S+|-\S+))*)`
const CALL = new RegExp(
  String.raw`(?<![\w./@-])${BIN}${NODE_FLAGS}\s+(start|build|test)(?![\w:-])( --openssl-legacy-provider)?`,
  'g',
)
const SCRIPT_FILE = /(?:\.\/)?node_modules\/react-scripts\/scripts\/(start|build|test)(?:\.js)?/g

/** A shell command with `tool-service` wherever it ran react-scripts. */
export function rewriteCommand(command: string): string {
  return command
    .replace(SCRIPT_FILE, (_, name: string) => `${SERVICE_BIN} ${COMMANDS[name]}`)
    .replace(CALL, (_, given: string, name: string) => {
      // Flags before the command are Node's. Only webpack 4 needed the old OpenSSL.
      const flags = given.replace(/\s+--openssl-legacy-provider/, '')
      if (!flags) return `tool-service ${COMMANDS[name]}`
      if (name === 'test' && /^(\s+--(inspect|max[-_]old|expose[-_]gc)\S*)+$/.test(flags)) {
        return `tool-service test${flags}`
      }
      return `node${flags} ${SERVICE_BIN} ${COMMANDS[name]}`
    })
}
