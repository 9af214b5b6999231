import type { GeneratorAPI } from '@tool/generator-api'
import type { Project } from './read-project.ts'
import { rewriteCommand } from './rewrite-command.ts'

const WRAPPER = /(?<![\w-])(craco|react-app-rewired|rescripts)(?:\s+-\S+)*\s+(?:start|build|test)\b/

const OVERRIDES: Record<string, string> = {
  craco: 'craco.config.js',
  'react-app-rewired': 'config-overrides.js',
  rescripts: '.rescriptsrc',
}

/** These tools patch the insides of react-scripts' config, which no longer exists. */
export function refuseWrappers({ pkg }: Project): void {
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

function rewriteDeep(value: unknown): unknown {
  if (typeof value === 'string') return rewriteCommand(value)
  if (Array.isArray(value)) return value.map(rewriteDeep)
  if (typeof value !== 'object' || value === null) return value
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, rewriteDeep(item)]))
}

/** Rewrites the commands in package.json, those of commit hooks too. */
export function rewriteScripts(api: GeneratorAPI, { pkg }: Project): void {
  for (const field of ['husky', 'lint-staged', 'simple-git-hooks']) {
    const value = rewriteDeep(pkg[field])
    if (JSON.stringify(value) === JSON.stringify(pkg[field])) continue
    api.extendPackage({ [field]: value }, { merge: false, forceOverwrite: true })
  }
  const scripts: Record<string, string | null> = {}
  for (const [name, command] of Object.entries(pkg.scripts ?? {})) {
    const rewritten = rewriteCommand(command)
    if (command.trim() === 'react-scripts eject') {
      scripts[name] = null
      api.exitLog(
        `Removed the script "${name}", as there is no react-scripts to eject from.`,
        'info',
      )
    } else if (/(?<![\w-])react-scripts(?![\w-])/.test(rewritten)) {
      api.exitLog(`The script "${name}" still names react-scripts, which is gone. Edit it.`, 'warn')
    }
    if (rewritten !== command) scripts[name] = rewritten
  }
  if (Object.keys(scripts).length > 0)
    api.extendPackage({ scripts }, { prune: true, forceOverwrite: true })
}
