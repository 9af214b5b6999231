/**
 * True on a Node that tool supports; otherwise says so and sets the exit code.
 * Old versions must be able to parse this file, so it keeps to old syntax.
 */
export function checkNode() {
  const [major, minor] = process.versions.node.split('.').map(Number)
  if (major > 22 || (major === 22 && minor >= 13) || (major === 20 && minor >= 19)) return true
  console.error(
    `error tool needs Node 20.19, or 22.13 and later. This is Node ${process.versions.node}.\n\n` +
      'Install a current version from https://nodejs.org and run the command again.',
  )
  process.exitCode = 1
  return false
}
