import path from 'node:path'
import { loadESLint } from '../lint/load-eslint.ts'

/**
 * Makes generated files pass the project's rules: fixes what ESLint can, and turns off the rules
 * that a file still breaks, for that file alone.
 */
export async function restyleFiles(root: string, files: Record<string, string>): Promise<void> {
  const eslint = new (await loadESLint(root))({ cwd: root, fix: true })
  for (const [name, text] of Object.entries(files)) {
    const filePath = path.join(root, name)
    if (await eslint.isPathIgnored(filePath)) continue
    const [result] = await eslint.lintText(text, { filePath })
    const rules = [...new Set(result?.messages.flatMap(({ ruleId }) => ruleId ?? []))].sort()
    const comment = rules.length > 0 ? `/* eslint-disable ${rules.join(', ')} */\n` : ''
    files[name] = (result?.output ?? text).replace(/^(#!.*\n)?/, (start) => start + comment)
  }
}
