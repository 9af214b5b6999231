import fs from 'node:fs'
import path from 'node:path'
import { crc32 } from 'node:zlib'
import type { Inputs } from './inputs.ts'

const FILE = 'seal'

/** What a finished cache says of itself. */
export interface Seal {
  createdAt: number
  inputs: Inputs
}

/** A checksum of the engine's files. Rspack would abort the process on some damaged ones. */
function checksum(dir: string, text: string): number {
  const buffer = Buffer.allocUnsafe(1 << 18)
  const data = path.join(dir, 'data')
  let sum = crc32(text)
  for (const name of (fs.readdirSync(data, { recursive: true }) as string[]).sort()) {
    const file = path.join(data, name)
    if (!fs.statSync(file).isFile()) continue
    sum = crc32(name, sum)
    const handle = fs.openSync(file, 'r')
    try {
      for (let size; (size = fs.readSync(handle, buffer)) > 0;) {
        sum = crc32(buffer.subarray(0, size), sum)
      }
    } finally {
      fs.closeSync(handle)
    }
  }
  return sum
}

export function writeSeal(dir: string, seal: Seal): void {
  const text = JSON.stringify(seal)
  fs.writeFileSync(path.join(dir, FILE), `${checksum(dir, text)}\n${text}`)
}

/** Nothing, unless every byte in the folder is as it was sealed. */
export function readSeal(dir: string): Seal | undefined {
  try {
    const [sum, text = ''] = fs.readFileSync(path.join(dir, FILE), 'utf8').split('\n')
    return sum === String(checksum(dir, text)) ? (JSON.parse(text) as Seal) : undefined
  } catch {
    return undefined
  }
}
