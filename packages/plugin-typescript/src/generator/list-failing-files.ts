import { execFile } from 'node:child_process'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import type { GeneratorAPI } from '@tool/generator-api'
import { extendUntypedList, parseUntypedList, UNTYPED_LIST } from '../untyped-list.ts'

function findBin(api: GeneratorAPI): string | undefined {
  const request = api.hasPlugin('vue') ? 'vue-tsc/bin/vue-tsc.js' : 'typescript/bin/tsc'
  try {
    return createRequire(api.resolve('package.json')).resolve(request)
  } catch {
    // Nothing was installed. A build that fails later names the list.
    return undefined
  }
}

/**
 * Lists the other files that fail the first check. A generated file arrives as TypeScript with the
 * user's untyped edits merged in, and only the checker can tell it from an untouched one.
 */
export async function listFailingFiles(api: GeneratorAPI): Promise<void> {
  const bin = findBin(api)
  if (!bin) return
  const args = [bin, '--noEmit', '--pretty', 'false']
  const output = await new Promise<string>((resolve) => {
    const options = { cwd: api.resolve(), maxBuffer: Infinity }
    execFile(process.execPath, args, options, (_, stdout) => resolve(stdout))
  })
  const list = api.tree.read(UNTYPED_LIST)
  const known = new Set(parseUntypedList(list))
  const named = new Set(output.match(/^src\/.+?(?=\(\d+,\d+\): error )/gm))
  const failing = [...named].filter((file) => !known.has(file))
  if (failing.length === 0) return
  fs.writeFileSync(api.resolve(UNTYPED_LIST), extendUntypedList(list, failing))
  api.exitLog(
    `Your code in ${failing.join(', ')} lacks types. While a file is listed in ${UNTYPED_LIST}, ` +
      'its type errors do not stop a build.',
    'info',
  )
}
