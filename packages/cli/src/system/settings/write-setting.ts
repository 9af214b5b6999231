import fs from 'node:fs'
import path from 'node:path'
import {
  codeOf,
  isRecord,
  readBytes,
  realPath,
  ToolError,
  writeFileAtomically,
} from '@tool/shared-utils'
import { applyEdits, modify } from 'jsonc-parser'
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
  const edited = set(set(source, ['version'], FORMAT_VERSION), keys, value)
  const text = readBytes(file)?.includes('\r\n') ? edited.replace(/\r?\n/g, '\r\n') : edited

  // Nothing is written that could not be read again.
  const problem = problemWith(readDocument(file, text), keys[0] ?? '')
  if (problem) throw refuse(problem)
  return text
}

/** Sets one value, or deletes it with `undefined`. Other keys and a link to the file stay. */
export function writeSetting(file: string, keys: string[], value: unknown): void {
  const target = realPath(file)
  // Such as /dev/null, which a rename would replace.
  if (fs.statSync(target, { throwIfNoEntry: false })?.isFile() === false) {
    throw new ToolError(`${file} is not a regular file, so no setting can be saved in it.`, {
      code: 'BAD_SETTINGS',
      hint: 'Point TOOL_CONFIG_PATH at a file.',
    })
  }
  const lock = `${target}.tool-lock`
  fs.mkdirSync(path.dirname(target), { recursive: true })
  takeLock(lock)
  try {
    writeFileAtomically(target, edit(file, keys, value), { mode: 0o600 })
  } finally {
    dropLock(lock)
  }
}
