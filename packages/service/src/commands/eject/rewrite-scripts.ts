const CALL = /\btool-service\s+([\w:-]+)((?:[ \t]+(?:"[^"]*"|'[^']*'|[^\s&|;)])+)*)/g
const ENGINE_COMMANDS = ['serve', 'start', 'build']
const LOST_FLAG =
  /\s--(?:engine|config|skip-plugins|target|report(?:-json)?|no-cache|dry-run|task|https)\b/

function engineFlags(flags: string): string {
  return flags
    .replace(/--mode[= ](\S+)/, '--env mode=$1')
    .replace(/--dest\b/, '--output-path')
    .replace(/--host(?=\s+-|\s*$)/, '--host 0.0.0.0')
}

/** Replaces each call of the service in the project's scripts, or says why it cannot. */
export function rewriteScripts(
  scripts: Record<string, string>,
  commands: Record<string, string>,
): { scripts: Record<string, string>; notes: string[] } {
  const notes: string[] = []
  const rewritten = Object.entries(scripts).map(([script, text]) => [
    script,
    text.replace(CALL, (call, name: string, flags: string) => {
      const isEngine = ENGINE_COMMANDS.includes(name)
      const command = Object.hasOwn(commands, name) ? commands[name] : undefined
      if (command && !(isEngine && LOST_FLAG.test(flags))) {
        return command + (isEngine ? engineFlags(flags) : flags)
      }
      notes.push(
        `The script "${script}" runs "${call}", which has no plain form. Rewrite it by hand.`,
      )
      return call
    }),
  ])
  return { scripts: Object.fromEntries(rewritten) as Record<string, string>, notes }
}
