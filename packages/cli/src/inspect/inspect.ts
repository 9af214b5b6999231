import path from 'node:path'
import {
  detectPackageManager,
  findPackageDir,
  findProjectRoot,
  readManifest,
  ToolError,
} from '@tool/shared-utils'
import { execa } from 'execa'
import type { Context } from '../context.ts'

async function findServiceBin(cwd: string): Promise<string> {
  const root = findProjectRoot(cwd)
  const dir = root && findPackageDir('@tool/service', root)
  const bin = dir && (readManifest(dir)?.bin as Record<string, string> | undefined)
  if (dir && bin && bin['tool-service']) return path.join(dir, bin['tool-service'])
  const { dependencies, devDependencies } = (root && readManifest(root)) || {}
  if (root && '@tool/service' in { ...dependencies, ...devDependencies }) {
    throw new ToolError(`The dependencies of ${root} are not installed.`, {
      code: 'NOT_INSTALLED',
      hint: `Run: ${(await detectPackageManager(root)) ?? 'npm'} install`,
    })
  }
  throw new ToolError(`${cwd} is not in a project that uses @tool/service.`, {
    code: 'NO_PROJECT',
    hint: 'Go to a project, or make one with: tool create <dir>',
  })
}

/** Runs the project's own `tool-service inspect` on this process's streams; gives its exit code. */
export async function inspect(context: Context, args: readonly string[] = []): Promise<number> {
  const bin = await findServiceBin(context.cwd)
  const { exitCode } = await execa(process.execPath, [bin, 'inspect', ...args], {
    cwd: context.cwd,
    env: context.env,
    extendEnv: false,
    stdio: 'inherit',
    reject: false,
    cancelSignal: context.signal,
  })
  return exitCode ?? 1
}
