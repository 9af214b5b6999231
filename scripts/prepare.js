import fs from 'node:fs'
import path from 'node:path'
import { root } from './setup/run.js'
import { setUp } from './setup/set-up.js'
import { readManifest } from './setup/workspace.js'

/**
 * For `npm install --global <git url>`, npm links the global package to its temporary clone,
 * unpacks the tarball through that link and then deletes the clone. An empty folder in place of
 * the link makes it unpack where it should.
 */
function unlinkGlobalPackageFromClone() {
  const { npm_config_global: isGlobal, npm_config_global_prefix: prefix } = process.env
  // `npm install --global .` and `npm link` make the same link, and mean it.
  const isTemporaryClone = /[\\/]_cacache[\\/]tmp[\\/]/.test(root)
  if (isGlobal !== 'true' || !prefix || !isTemporaryClone) return
  const modules = process.platform === 'win32' ? 'node_modules' : 'lib/node_modules'
  const link = path.join(prefix, modules, readManifest(root).name)
  const isLink = fs.lstatSync(link, { throwIfNoEntry: false })?.isSymbolicLink()
  if (!isLink || !fs.existsSync(link) || fs.realpathSync(link) !== fs.realpathSync(root)) return
  fs.unlinkSync(link)
  fs.mkdirSync(link)
}

await setUp()
unlinkGlobalPackageFromClone()
