import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'

/** A tsdown `onSuccess` hook: keeps what the built CLI prints as its usage, for `tool --help`. */
export function writeUsage({ outDir }) {
  const main = JSON.stringify(pathToFileURL(path.join(outDir, 'main.js')))
  const usage = execFileSync(process.execPath, ['-e', `import(${main}).then((x) => x.main())`])
  fs.writeFileSync(path.join(outDir, 'usage.txt'), usage)
}
