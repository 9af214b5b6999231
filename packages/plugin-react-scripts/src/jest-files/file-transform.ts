import path from 'node:path'

/** Snapshots hold this name and this markup. */
function svgModule(file: string): string {
  const words = path.parse(file).name.split(/[^a-z\d]+|(?<=\d)(?=[a-z])/i)
  const name = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('')
  return `const React = require('react')
const file = ${JSON.stringify(path.basename(file))}
function Svg${name}(props, ref) {
  return React.createElement('svg', Object.assign({}, props, { ref }), file)
}
const ReactComponent = React.forwardRef && React.forwardRef(Svg${name})
module.exports = { __esModule: true, default: file, ReactComponent }`
}

function moduleFor(file: string): string {
  if (file.endsWith('.svg')) return svgModule(file)
  return `module.exports = ${file.endsWith('.css') ? '{}' : JSON.stringify(path.basename(file))}`
}

/** In a test, a stylesheet is empty, and any other file is its name. */
export function process(_: string, file: string): { code: string } {
  return { code: moduleFor(file) }
}
