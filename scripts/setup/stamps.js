import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { cacheDir, root } from './run.js'

const NOT_AN_INPUT = new Set(['node_modules', 'dist', 'test', 'api.md'])

function addToHash(hash, file) {
  if (!fs.statSync(file).isDirectory()) {
    hash.update(path.relative(root, file)).update(fs.readFileSync(file))
    return
  }
  const isPackage = fs.existsSync(path.join(file, 'package.json'))
  for (const name of fs.readdirSync(file).sort()) {
    if (!(isPackage && NOT_AN_INPUT.has(name))) addToHash(hash, path.join(file, name))
  }
}

/** Runs `step` unless it already ran on the same inputs and its output is still there. */
export async function whenStale({ name, inputs, output }, step) {
  const hash = createHash('sha256')
  for (const input of inputs) addToHash(hash, path.resolve(root, input))
  const digest = hash.digest('hex')
  const stamp = path.join(cacheDir, 'stamps', name)
  const ran = fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === digest
  if (ran && fs.existsSync(path.resolve(root, output))) return

  fs.rmSync(stamp, { force: true })
  await step()
  fs.mkdirSync(path.dirname(stamp), { recursive: true })
  fs.writeFileSync(stamp, digest)
}
