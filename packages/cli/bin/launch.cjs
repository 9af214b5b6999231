'use strict'

// Old versions of Node must be able to parse this file, so it keeps to old syntax.

/** True on a Node that tool supports; otherwise says so and sets the exit code. */
function checkNode() {
  const [major, minor] = process.versions.node.split('.').map(Number)
  if (major > 22 || (major === 22 && minor >= 13) || (major === 20 && minor >= 19)) return true
  console.error(
    `error tool needs Node 20.19, or 22.13 and later. This is Node ${process.versions.node}.\n\n` +
      'Install a current version from https://nodejs.org and run the command again.',
  )
  process.exitCode = 1
  return false
}

/** Runs the CLI that is built in `dir`. The usage is there as text, so showing it loads no module. */
function launch(dir, options) {
  if (!checkNode()) return
  if (/^(--help|-h)$/.test(process.argv.slice(2).join(' '))) {
    console.log(require('fs').readFileSync(`${dir}/usage.txt`, 'utf8').trimEnd())
    return
  }
  import(require('url').pathToFileURL(`${dir}/main.js`).href).then(({ main }) => main(options))
}

module.exports = { checkNode, launch }
