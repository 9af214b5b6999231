import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { isInside, realPath, ToolError } from '@tool/shared-utils'
import type { Compilation } from 'webpack'
import type { ServiceContext } from '../types/plugin-api.ts'

const RESERVED = ['src', 'public', '.git', '.tool']

function unsafeOutputError(folder: string, reason: string): ToolError {
  return new ToolError(`The output folder cannot be ${folder}: ${reason}.`, {
    code: 'UNSAFE_OUTPUT',
    hint: 'Give "outputDir" or --dest a folder that holds nothing but the build, such as dist.',
  })
}

/** Refuses a folder where a build could replace the user's own files. Changes nothing on disk. */
export function guardOutput(folder: string, root: string, home: string = os.homedir()): void {
  const real = realPath(folder)
  if (isInside(real, realPath(root))) throw unsafeOutputError(folder, 'it holds the project')
  if (isInside(real, realPath(home))) throw unsafeOutputError(folder, 'it holds your home folder')
  for (const name of RESERVED) {
    const reserved = realPath(path.join(root, name))
    if (isInside(reserved, real) || isInside(real, reserved)) {
      throw unsafeOutputError(folder, `${name}/ is the project's own`)
    }
  }
  if (real === realPath(path.join(root, 'node_modules'))) {
    throw unsafeOutputError(folder, 'it holds the dependencies')
  }
  if (fs.existsSync(real) && !fs.statSync(real).isDirectory())
    throw unsafeOutputError(folder, 'it is a file')
}

/** Refuses an output folder that contains one of the build's source files. */
export function guardSources(
  folder: string,
  { root, configFiles }: ServiceContext,
  compilations: Compilation[],
): void {
  const prefixes = [folder, realPath(folder)].map((dir) => dir + path.sep)
  const isSource = (file: string): boolean =>
    prefixes.some((prefix) => file.startsWith(prefix)) &&
    fs.statSync(file, { throwIfNoEntry: false })?.isFile() === true
  // File dependencies are only a quick first test: a CSS scanner may list the old output there.
  const modules = compilations
    .filter(({ fileDependencies }) => [...fileDependencies].some(isSource))
    .flatMap((compilation) => [...compilation.modules])
  const source = modules
    .flatMap((module) => [module, ...((module as { modules?: typeof modules }).modules ?? [])])
    .map((module) => module.nameForCondition() ?? '')
    .concat([...configFiles])
    .find(isSource)
  if (source)
    throw unsafeOutputError(folder, `it holds the source file ${path.relative(root, source)}`)
}
