import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { onTestFinished } from 'vitest'

/** A folder that goes when the test ends, and a quiet context for commands in it. */
export function temporaryFolder() {
  const cwd = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'tool-cli-')))
  onTestFinished(() => fs.rmSync(cwd, { recursive: true, force: true }))
  const at = (file) => path.join(cwd, file)
  const write = (file, content) => {
    fs.mkdirSync(path.dirname(at(file)), { recursive: true })
    const isRaw = typeof content === 'string' || Buffer.isBuffer(content)
    fs.writeFileSync(at(file), isRaw ? content : JSON.stringify(content))
    return at(file)
  }
  const logger = { log() {}, info() {}, success() {}, warn() {}, error() {} }
  // Even a question to npm leaves a log in its cache, which would look like a change to the folder.
  const npmCache = `${cwd}-npm`
  onTestFinished(() => fs.rmSync(npmCache, { recursive: true, force: true }))
  const env = {
    PATH: process.env.PATH,
    HOME: cwd,
    TOOL_CONFIG_PATH: at('toolrc'),
    npm_config_cache: npmCache,
  }
  return { cwd, at, write, context: { cwd, env, logger } }
}
