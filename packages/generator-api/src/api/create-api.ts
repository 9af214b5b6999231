import path from 'node:path'
import { detectEncoding, isRecord, ToolError } from '@tool/shared-utils'
import { injectAppUse, injectRootOption, wrapRootElement } from '../code/edit-app-entry.ts'
import { injectImport } from '../code/inject-import.ts'
import { parseScript, UnexpectedShape } from '../code/parse-script.ts'
import { runCodemod } from '../code/run-codemod.ts'
import { makeJSOnlyValue, toJsModule } from '../config/js-value.ts'
import { toProjectPath } from '../files/project-path.ts'
import { extendPackage } from '../package/extend-package.ts'
import { MANIFEST } from '../package/key-order.ts'
import { readTreeManifest, writeJson } from '../package/manifest-file.ts'
import { versionMembers, type Environment } from './environment.ts'
import { inject, type Injection } from './injection.ts'
import { renderTemplates, renderText } from './render-templates.ts'
import type { Message, Step } from './step.ts'
import type { Answers, Codemod, FileMap, GeneratorAPI, Tree } from './types.ts'

/** The tree as an object. Files are read when they are asked for, and listed only on demand. */
export function fileMap(tree: Tree): FileMap {
  const read = (path: string | symbol): string | Uint8Array | undefined => {
    const bytes = typeof path === 'string' ? tree.readBytes(path) : undefined
    return !bytes || detectEncoding(bytes) === 'binary' ? bytes : tree.read(String(path))
  }
  const has = (path: string | symbol): boolean => typeof path === 'string' && tree.exists(path)
  return new Proxy<FileMap>(
    {},
    {
      // `files.hasOwnProperty(path)` and the like must work, as on a plain object.
      get: (plain, path): unknown => read(path) ?? Reflect.get(plain, path),
      has: (_, path) => has(path),
      ownKeys: () => tree.list(),
      getOwnPropertyDescriptor: (_, path) =>
        has(path) ? { enumerable: true, configurable: true, get: () => read(path) } : undefined,
      set(_, path, content: string | Uint8Array) {
        tree.write(String(path), content)
        return true
      },
      deleteProperty(_, path) {
        tree.delete(String(path))
        return true
      },
    },
  )
}

type CodeMembers = Pick<
  GeneratorAPI,
  'injectImports' | 'injectRootOptions' | 'injectAppUse' | 'wrapRootElement' | 'transformScript'
>

/** Makes an edit, unless the file would no longer parse, as when a plugin gives broken code. */
function checked(file: string, source: string, change: Injection['change']): string {
  const result = change(source)
  try {
    if (result !== source) parseScript(file, result)
  } catch (error) {
    if (error instanceof UnexpectedShape) throw new UnexpectedShape('the result would not parse')
    throw error
  }
  return result
}

/** The members that edit scripts. `postpone` may take over an edit that is safe to make twice. */
function codeMembers(
  current: () => Step,
  postpone?: (injection: Injection) => boolean,
): CodeMembers {
  function edit(file: string, byHand: string, change: Injection['change']): void {
    const step = current()
    const injection = { file, byHand, change: (source: string) => checked(file, source, change) }
    step.injected.push(file)
    step.queue.push(() => postpone?.(injection) || inject(step, injection))
  }

  return {
    injectImports(file, imports) {
      for (const statement of [imports].flat()) {
        edit(file, `add: ${statement}`, (source) => injectImport(file, source, statement))
      }
    },
    injectRootOptions(file, options) {
      for (const option of [options].flat()) {
        const byHand = `add this to the root options: ${option}`
        edit(file, byHand, (source) => injectRootOption(file, source, option))
      }
    },
    injectAppUse(file, args) {
      const byHand = `add this before the app is mounted: app.use(${args})`
      edit(file, byHand, (source) => injectAppUse(file, source, args))
    },
    wrapRootElement(file, openingTag) {
      const byHand = `wrap the root element in: ${openingTag}`
      edit(file, byHand, (source) => wrapRootElement(file, source, openingTag))
    },
    transformScript<Options>(file: string, codemod: Codemod<Options>, options?: Options) {
      const byHand = "make the change that the plugin's documentation describes."
      const change = (source: string) => runCodemod(file, source, codemod, options as Options)
      const step = current()
      step.queue.push(() => inject(step, { file, byHand, change }))
    },
  }
}

/** One plugin's generator or migrator, ready to run. */
export interface Runnable {
  id: string
  /** The folder that template paths are relative to. */
  dir: string
  answers: Answers
  invoking: boolean
  /** Returns true to take an injection over. */
  postpone?: (injection: Injection) => boolean
}

/** What a plugin registers for later. */
export interface Registered {
  post: ((files: FileMap) => unknown)[]
  hooks: { name: 'afterInvoke' | 'afterAnyInvoke'; run: () => unknown }[]
  messages: Message[]
}

const ENTRIES = ['main', 'index'].flatMap((stem) =>
  ['ts', 'tsx', 'js', 'jsx', 'mts', 'mjs'].map((extension) => `src/${stem}.${extension}`),
)

export function createApi(
  plugin: Runnable,
  environment: Environment,
  { current, readable }: { current: () => Step; readable: () => Tree },
  registered: Registered,
): GeneratorAPI {
  const { root, rootOptions } = environment
  const versions = versionMembers(environment)
  const tree = () => current().draft.tree
  const afterInvoke = (run: () => unknown): void =>
    void registered.hooks.push({ name: 'afterInvoke', run })

  const api: GeneratorAPI = {
    ...versions,
    ...codeMembers(current, plugin.postpone),
    id: plugin.id,
    invoking: plugin.invoking,
    tree: {
      read: (file) => readable().read(file),
      readBytes: (file) => readable().readBytes(file),
      exists: (file) => readable().exists(file),
      list: (dir) => readable().list(dir),
      write: (file, content) => tree().write(file, content),
      delete: (file) => tree().delete(file),
      rename: (from, to) => tree().rename(from, to),
    },
    get entryFile() {
      const fallback = versions.hasPlugin('typescript') ? 'src/main.ts' : 'src/main.js'
      return ENTRIES.find(readable().exists) ?? fallback
    },
    resolve: (...paths) => path.join(root, toProjectPath(root, path.resolve(root, ...paths))),

    extendPackage(fields, options) {
      const step = current()
      const before = readTreeManifest(tree())
      const given = typeof fields === 'function' ? fields(structuredClone(before)) : fields
      const result = extendPackage(before, given, options)
      writeJson(tree(), MANIFEST, result.manifest)
      step.overwrites.push(...result.overwrites)
      step.warnings.push(...result.warnings)
      step.dependencies.push(...result.dependencies)
      // A project that keeps a config in package.json goes on doing so.
      for (const field of Object.keys(given)) {
        if (!step.fields.has(field)) step.fields.set(field, before[field] === undefined)
      }
    },
    render(source, data) {
      const { draft, queue } = current()
      const locals = { options: plugin.answers, rootOptions, hasPlugin: api.hasPlugin, ...data }
      if (typeof source === 'function') {
        const render = (text: string, more?: object) => renderText(text, { ...locals, ...more })
        const done = Promise.resolve(source(fileMap(api.tree), render))
        // A rejection is reported later, when the queue awaits this promise.
        done.catch(() => {})
        queue.push(() => done)
      } else if (typeof source === 'string' || isRecord(source)) {
        for (const [to, from] of Object.entries(isRecord(source) ? source : { '': source })) {
          renderTemplates(draft, path.resolve(plugin.dir, from), to, locals)
        }
      } else {
        throw new ToolError('render needs a folder, a map of targets to templates or a function.', {
          code: 'BAD_ARGUMENT',
          hint: "For example: api.render('./template')",
        })
      }
    },

    addConfigTransform(field, transform) {
      environment.transforms.set(field, transform)
      current().fields.set(field, true)
    },
    genJSConfig: (value) => toJsModule(value, readTreeManifest(readable()).type === 'module'),
    makeJSOnlyValue,

    postProcessFiles: (callback) => void registered.post.push(callback),
    afterInvoke,
    onCreateComplete: afterInvoke,
    afterAnyInvoke: (run) => void registered.hooks.push({ name: 'afterAnyInvoke', run }),
    exitLog: (text, level = 'log') =>
      void registered.messages.push({ level, text, plugin: plugin.id }),
  }
  return api
}
