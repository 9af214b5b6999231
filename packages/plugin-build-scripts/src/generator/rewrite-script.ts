// The bin stands first in a command, or behind variables and runners.
const PREFIX = String.raw`(?:^|[;&|("'])\s*(?:(?:\w+=(?:"[^"]*"|'[^']*'|\S*)|cross-env(?:-shell)?|npx|yarn|pnpm|exec|env|(?:dotenv|env-cmd)\b[^;&|]*?)\s+)*`
const BIN = String.raw`(?:(?:\./)?node_modules/\.bin/)?(?:@alib/)?build-scripts`
const CALL = new RegExp(String.raw`(${PREFIX})${BIN}\s+(start|build|test)(?![\w:-])([^;&|]*)`, 'g')

function rewriteFlags(command: string, flags: string): string {
  const long =
    command === 'start'
      ? flags.replace(/(?<=\s)-p(?=[\s=])/, '--port').replace(/(?<=\s)-h(?=[\s=])/, '--host')
      : flags
  // `local` cannot name a mode of the service, since `.env.local` is no mode's file.
  return long.replace(/--mode(?=[\s=]+["']?local(?![\w.:-]))/, '--build-mode')
}

/** Puts `tool-service` wherever a script runs `build-scripts`. */
export function rewriteScript(script: string): string {
  const next = script.replace(CALL, (_, prefix: string, command: string, flags: string) => {
    const name = command === 'start' ? 'serve' : command
    return `${prefix}tool-service ${name}${rewriteFlags(command, flags)}`
  })
  // One call's flags may hold the next call, as in `concurrently "a" "b"`.
  return next === script ? script : rewriteScript(next)
}
