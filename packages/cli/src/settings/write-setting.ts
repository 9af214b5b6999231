import fs from 'node:fs'
import path from 'node:path'
import { codeOf, isRecord, realPath, ToolError } from '@tool/shared-utils'
import { applyEdits, modify } from 'jsonc-parser'
import { assertSize } from './bounded-json.ts'
import { FORMAT_VERSION, problemWith, readDocument, readSource } from './settings.ts'

// A write takes milliseconds, so an older lock was left by a process that died.
const STALE_LOCK_MS = 5000

export function valueAt(document: unknown, keys: readonly string[]): unknown {
  return keys.reduce(
    (value, key) => (isRecord(value) && Object.hasOwn(value, key) ? value[key] : undefined),
    document,
  )
}

function takeLock(lock: string): void {
  for (;;) {
    try {
      return fs.mkdirSync(lock)
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error
    }
    const since = fs.statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now()
    if (Math.abs(Date.now() - since) > STALE_LOCK_MS) dropLock(lock)
    else Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20)
  }
}

const dropLock = (lock: string): void => fs.rmSync(lock, { recursive: true, force: true })

/** Replaces the file in one step, keeping its mode. */
function replaceFile(target: string, text: string): void {
  const mode = fs.statSync(target, { throwIfNoEntry: false })?.mode ?? 0o600
  const draft = `${target}.${process.pid}.tmp`
  try {
    fs.writeFileSync(draft, text, { mode, flush: true })
    fs.chmodSync(draft, mode)
    fs.renameSync(draft, target)
  } finally {
    fs.rmSync(draft, { force: true })
  }
}

function edit(file: string, keys: string[], value: unknown): string {
  const refuse = (problem: string): ToolError =>
    new ToolError(`${keys.join('.')} was not changed in ${file}: ${problem}.`, {
      code: 'BAD_SETTING',
      hint: 'Correct the command, or edit the file.',
      usage: true,
    })
  const source = readSource(file)
  const before = readDocument(file, source)
  for (let length = 1; length < keys.length; length++) {
    const parent = valueAt(before, keys.slice(0, length))
    if (parent === undefined || isRecord(parent)) continue
    throw refuse(`"${keys.slice(0, length).join('.')}" is not an object`)
  }
  const formattingOptions = { insertSpaces: !/^\t/m.test(source), tabSize: 2 }
  const set = (text: string, at: string[], to: unknown): string =>
    applyEdits(text, modify(text, [...at], to, { formattingOptions }))
  const text = set(set(source, ['version'], FORMAT_VERSION), keys, value)

  // Nothing is written that could not be read again.
  assertSize(Buffer.byteLength(text), file)
  const after = readDocument(file, text)
  const problem = problemWith(after, keys[0] ?? '')
  if (problem) throw refuse(problem)
  if (JSON.stringify(valueAt(after, keys)) === JSON.stringify(value)) return text
  throw refuse('the file holds that key twice')
}

/** Sets one value, or deletes it with `undefined`. Other keys and a link to the file stay. */
export function writeSetting(file: string, keys: string[], value: unknown): void {
  const target = realPath(file)
  const lock = `${target}.tool-lock`
  fs.mkdirSync(path.dirname(target), { recursive: true })
  takeLock(lock)
  try {
    replaceFile(target, edit(file, keys, value))
  } finally {
    dropLock(lock)
  }
}
