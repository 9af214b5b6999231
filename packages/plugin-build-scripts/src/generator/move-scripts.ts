import { rewriteScripts, type ManifestEditor } from '@tool/compat/generator'
import { BUILD_SCRIPTS } from './old-program.ts'

export function moveScripts(editor: ManifestEditor): void {
  const { pkg, current, write, info, warn } = editor
  rewriteScripts(editor, BUILD_SCRIPTS)
  const { scripts = {} } = current()

  for (const [name, script] of Object.entries(scripts)) {
    if (!script.includes('tool-service serve')) continue
    if (/tool-service serve[^;&|]*\s--inspect\b/.test(script)) {
      warn(`"${name}": --inspect is not supported. Use NODE_OPTIONS=--inspect.`)
    }
    if (script !== pkg.scripts?.[name] && !script.includes('--host')) {
      info(`"${name}" now serves only this machine. Add --host to open it up.`)
    }
  }

  // Version 2 has no bin, so nothing may have been rewritten.
  if (Object.values(scripts).some((script) => script.includes('tool-service'))) return
  write({
    scripts: {
      [scripts.build ? 'tool:build' : 'build']: 'tool-service build',
      [scripts.start ? 'tool:start' : 'start']: 'tool-service serve',
    },
  })
}
