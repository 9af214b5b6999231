import fs from 'node:fs'
import path from 'node:path'
import { SOURCES } from './sources.js'

const CHUNKS = 10
const FAN_OUT = 5

/**
 * Writes `src/`: ten lazy chunks, each a tree of components with a stylesheet each. The page shows
 * all of them. Returns a function that changes one leaf's text, as an editor would save it.
 */
export function writeApp(root, framework, size) {
  const sources = SOURCES[framework]
  const write = (files) => {
    for (const [file, text] of Object.entries(files)) {
      const target = path.join(root, 'src', file)
      fs.mkdirSync(path.dirname(target), { recursive: true })
      fs.writeFileSync(target, text)
    }
  }
  fs.rmSync(path.join(root, 'src'), { recursive: true, force: true })
  const perChunk = size / CHUNKS
  const heads = Array.from({ length: CHUNKS }, (_, chunk) => `part${chunk}/Item${chunk * perChunk}`)
  write(sources.shell(heads))

  const filesOf = (id, text) => {
    const first = id - (id % perChunk)
    const children = Array.from({ length: FAN_OUT }, (_, n) => (id - first) * FAN_OUT + n + 1)
      .filter((child) => child < perChunk)
      .map((child) => `Item${first + child}`)
    return sources.component({ file: `part${first / perChunk}/Item${id}`, id, children, text })
  }
  for (let id = 0; id < size; id++) write(filesOf(id, 'Item'))
  return (text) => write(Object.fromEntries(Object.entries(filesOf(size - 1, text)).slice(0, 1)))
}
