import path from 'node:path'
import type { PluginAPI, ServicePlugin } from '@tool/service'
import { isRecord, ToolError } from '@tool/shared-utils'
import { checkEachRebuild, checkTypes, watchTypes, type TypeCheck } from './check/check-types.ts'
import { findChecker, type Checker } from './check/checker.ts'
import { readUntyped } from './check/type-errors.ts'
import { UNTYPED_LIST } from './untyped-list.ts'

declare module '@tool/service' {
  interface ProjectOptions {
    /** Whether `serve` and `build` check types, or the tsconfig that they check. Default: true. */
    typeCheck?: boolean | { tsconfig: string }
  }
}

function validation(value: unknown): true | string {
  const isValid = isRecord(value)
    ? typeof value.tsconfig === 'string' && Object.keys(value).length === 1
    : typeof value === 'boolean'
  return isValid || 'use true, false or { tsconfig: "path" }.'
}

async function checkerOf(api: PluginAPI): Promise<Checker | undefined> {
  const { typeCheck } = api.projectOptions
  if (!typeCheck) return undefined
  const { root, pkg } = api.context
  const name = typeCheck === true ? 'tsconfig.json' : typeCheck.tsconfig
  const isVue = api.hasPlugin('vue') || 'vue-tsc' in { ...pkg.dependencies, ...pkg.devDependencies }
  const checker = await findChecker(root, api.resolve(name), isVue)
  if (checker) return checker
  throw new ToolError(`Types cannot be checked, because ${name} does not exist.`, {
    code: 'NO_TSCONFIG',
    hint: 'Create it, or set typeCheck to { tsconfig: "path" } or false in the project config.',
  })
}

function checkInBuild(api: PluginAPI): void {
  let check: Omit<TypeCheck, 'listFiles'> | undefined
  api.onHook('beforeCompile', async ({ compiler }) => {
    const checker = await checkerOf(api)
    if (!checker) return
    const { root, args } = api.context
    check = args.watch
      ? checkEachRebuild(root, checker, api.logger, compiler)
      : checkTypes(root, checker, api.logger)
  })
  api.onHook('beforeEmit', () => check?.assertPassed())
  api.onHook('error', () => check?.stop())
}

function checkInServe(api: PluginAPI): void {
  api.context.configFiles.add(api.resolve(UNTYPED_LIST))
  let checker: Checker | undefined
  let untyped = new Set<string>()
  let stop: (() => Promise<unknown>) | undefined
  api.onHook('afterConfig', async () => {
    checker = await checkerOf(api)
    if (checker) untyped = readUntyped(api.context.root)
  })
  api.onHook('afterDevServer', ({ showErrors }) => {
    if (!checker) return
    const onErrors = (errors: string[]): void => showErrors(api.id, errors)
    stop = watchTypes({ root: api.context.root, checker, untyped, logger: api.logger, onErrors })
  })
  api.onHook('closeDevServer', () => stop?.())
}

function checkAfterEject(api: PluginAPI): void {
  api.onHook('eject', async ({ commands, notes }) => {
    const checker = await checkerOf(api)
    if (!checker) return
    if (readUntyped(api.context.root).size > 0) {
      notes.push(`Builds no longer check types, as ${checker.name} cannot read ${UNTYPED_LIST}.`)
      return
    }
    const checks = checker.projects.map((file) => {
      const name = path.relative(api.context.root, file).replaceAll(path.sep, '/')
      // Double quotes are the kind that both sh and cmd.exe know.
      const word = /^[\w./-]+$/.test(name) ? name : `"${name}"`
      return `${checker.name} --noEmit${name === 'tsconfig.json' ? '' : ` -p ${word}`}`
    })
    commands.build = [...checks, commands.build].join(' && ')
    notes.push('Types are now checked before each build, and no longer while serving.')
  })
}

/** The service compiles TypeScript without looking at types. This checks them beside it. */
const plugin: ServicePlugin = (api) => {
  api.registerUserConfig({
    name: 'typeCheck',
    description: 'Check types in serve and build',
    validation,
    defaultValue: true,
  })
  if (api.context.command === 'build') checkInBuild(api)
  if (api.context.command === 'serve') checkInServe(api)
  checkAfterEject(api)
}

export default plugin
