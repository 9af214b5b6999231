import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { isRecord, readJsonObject, ToolError } from '@tool/shared-utils'
import { execa } from 'execa'
import type { Context } from '../context.ts'
import { findServiceBin } from '../project/find-service-bin.ts'

/** The project's service works this out. The CLI carries it out. */
export interface EjectionPlan {
  configFile: string
  obsoleteFile?: string
  files: Record<string, string>
  devDependencies: Record<string, string>
  scripts: Record<string, string>
  dropped: string[]
  clientTypes: { path: string; text: string }
  notes: string[]
}

function serviceError(stdout: string, stderr: string): ToolError {
  try {
    const { error } = JSON.parse(stdout.trim().split('\n').at(-1) ?? '') as { error: ToolError }
    return new ToolError(error.message, error)
  } catch {
    return new ToolError(`The project's service failed:\n\n${stderr}`, {
      code: 'SERVICE_FAILED',
      hint: 'Make sure that the project builds, then run the command again.',
    })
  }
}

export async function askService(
  context: Context,
  root: string,
  engine?: string,
): Promise<EjectionPlan> {
  const bin = await findServiceBin(root)
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'tool-eject-'))
  try {
    const file = path.join(dir, 'plan.json')
    const args = ['eject', '--plan', file, '--json', ...(engine ? [`--engine=${engine}`] : [])]
    const { failed, stdout, stderr } = await execa(process.execPath, [bin, ...args], {
      cwd: root,
      env: context.env,
      extendEnv: false,
      stdin: 'ignore',
      reject: false,
      cancelSignal: context.signal,
    })
    if (failed) throw serviceError(stdout, stderr)
    const plan = readJsonObject(file)
    if (isRecord(plan) && plan.format === 1) return plan as unknown as EjectionPlan
    throw new ToolError("This version of tool cannot eject the project's service.", {
      code: 'NEWER_FORMAT',
      hint: 'Update tool and run the command again.',
    })
  } finally {
    fs.rmSync(dir, { recursive: true, force: true })
  }
}
