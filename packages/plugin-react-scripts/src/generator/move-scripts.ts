import { rewriteScripts } from '@tool/compat/generator'
import { REACT_SCRIPTS } from './old-program.ts'
import type { Project } from './read-project.ts'

const WRAPPER = /(?<![\w-])(craco|react-app-rewired|rescripts)(?:\s+-\S+)*\s+(?:start|build|test)\b/

const OVERRIDES: Record<string, string> = {
  craco: 'craco.config.js',
  'react-app-rewired': 'config-overrides.js',
  rescripts: '.rescriptsrc',
}

/** These tools patch the insides of react-scripts' config, which no longer exists. */
function refuseWrappers({ pkg }: Project): void {
  for (const [name, command] of Object.entries(pkg.scripts ?? {})) {
    const wrapper = WRAPPER.exec(command)?.[1]
    if (!wrapper) continue
    const file = OVERRIDES[wrapper]
    throw Object.assign(
      new Error(
        `The script "${name}" runs ${wrapper}, whose overrides (${file}) cannot be carried over.`,
      ),
      {
        code: 'UNSUPPORTED_OVERRIDES',
        hint: `Write them in tool.config.js (alias, css, devServer, chainWebpack), put react-scripts in the place of ${wrapper} in the scripts, and try again.`,
      },
    )
  }
}

export function moveScripts(project: Project): void {
  refuseWrappers(project)
  for (const [name, command] of Object.entries(project.pkg.scripts ?? {})) {
    if (command.trim() !== 'react-scripts eject') continue
    project.write({ scripts: { [name]: null } })
    project.info(`Removed the script "${name}", as there is no react-scripts to eject from.`)
  }
  rewriteScripts(project, REACT_SCRIPTS)
}
