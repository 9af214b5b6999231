import fs from 'node:fs'
import Module, { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import {
  canHookImport,
  hookExtension,
  hookImport,
  hookRequire,
  type ImportHook,
} from '@tool/internal/module-hooks'
import type { createJiti } from 'jiti'
import { builtFile } from '../own-files.ts'
import { addressForReload, isUserFile, startGeneration } from './reload-address.ts'

const SCRIPT = /\.[cm]?[jt]sx?$/
const MODULE_SYNTAX = /^\s*(import\s*[\w{*'"]|export\s*[{*]|export\s+\w)/m

const require = createRequire(import.meta.url)
// A program that runs the service from code keeps its own modules.
const loadedBefore = new Set(Object.keys(require.cache))
let isHooked = false

const resolve: ImportHook = (specifier, context, next) => {
  const resolved = next(specifier, context)
  if ([...context.conditions].includes('require')) return resolved
  return { ...resolved, url: addressForReload(resolved.url, context.parentURL) }
}

/**
 * `require` caches an ES module under its plain URL whatever a hook says, so jiti runs it instead.
 */
function transpileRequiredModules(): void {
  hookRequire(
    'reload-config',
    (compile) =>
      function (...args) {
        const [source, file, format = ''] = args
        const isModule =
          /^module/.test(format) || (!/^commonjs/.test(format) && MODULE_SYNTAX.test(source))
        if (!isModule || !isUserFile(file)) return compile.apply(this, args)
        const jiti = (require('jiti') as { createJiti: typeof createJiti }).createJiti(file, {
          fsCache: false,
        })
        const exported = jiti.evalModule(source, { filename: file, forceTranspile: true })
        this.exports =
          (exported as Record<string, unknown> | undefined)?.['module.exports'] ?? exported
      },
  )
  // On Node 20 this extension has a handler of its own, which does not compile.
  hookExtension(
    '.mjs',
    (load) => (module, file) =>
      isUserFile(file)
        ? module._compile(fs.readFileSync(file, 'utf8'), file, 'module')
        : load(module, file),
  )
}

/**
 * Makes the next import or `require` read these files again, and the user's files that they load.
 */
export function forgetUserFiles(files: Iterable<string>): void {
  // To match `require.cache`. The native `realpath` may change a drive's letter or case.
  const existing = [...files].filter((file) => fs.existsSync(file)).map((f) => fs.realpathSync(f))
  startGeneration(existing)
  for (const file of Object.keys(require.cache)) {
    const mayLoadAgain = !loadedBefore.has(file) && !file.endsWith('.node')
    if (existing.includes(file) || (mayLoadAgain && isUserFile(file))) delete require.cache[file]
  }
  if (!existing.some((file) => SCRIPT.test(file))) return
  // Node 26 deprecates `register`, and its successor came with 22.15.
  if (!canHookImport()) {
    Module.register(pathToFileURL(builtFile('reload-hooks.js')), { data: existing })
  }
  if (isHooked) return
  isHooked = true
  hookImport(resolve)
  transpileRequiredModules()
}
