import fs from 'node:fs'
import path from 'node:path'

/** Whether a command can be started by its name. On Windows, most are `.cmd` shims. */
export function isOnPath(command: string, env: NodeJS.ProcessEnv): boolean {
  const extensions = process.platform === 'win32' ? ['.cmd', '.exe', '.bat'] : ['']
  return (env.PATH ?? env.Path ?? '')
    .split(path.delimiter)
    .some((dir) =>
      extensions.some((ending) =>
        fs.existsSync(path.join(dir.replaceAll('"', ''), command + ending)),
      ),
    )
}
