import fs from 'node:fs'
import path from 'node:path'
import { gzipSync } from 'node:zlib'

const RECORDER = path.join(import.meta.dirname, 'record-memory.cjs')

/** Deletes the output and whatever any of the tools keeps between runs. */
export function makeCold({ root }) {
  for (const folder of ['dist', 'node_modules/.cache', 'node_modules/.vite']) {
    fs.rmSync(path.join(root, folder), { recursive: true, force: true })
  }
}

export const listOutput = ({ root }) =>
  fs
    .readdirSync(path.join(root, 'dist'), { recursive: true })
    .filter((file) => /\.(js|css|html)$/.test(file))
    .map((file) => fs.readFileSync(path.join(root, 'dist', file)))

/** One build: its seconds, the peak memory of all its processes in MB, and its gzip size in kB. */
export async function measureBuild(project) {
  // Always the same folder, because a cache's key holds the environment.
  const dir = `${project.root}-memory`
  fs.rmSync(dir, { recursive: true, force: true })
  fs.mkdirSync(dir)
  const env = { BENCH_MEMORY_DIR: dir, NODE_OPTIONS: `--require ${JSON.stringify(RECORDER)}` }
  try {
    const startedAt = performance.now()
    await project.start(['build'], { env })
    const seconds = (performance.now() - startedAt) / 1000
    const sum = (values) => values.reduce((a, b) => a + b, 0)
    const peaks = fs.readdirSync(dir).map((pid) => Number(fs.readFileSync(path.join(dir, pid))))
    const sizes = listOutput(project).map((content) => gzipSync(content).length)
    return { seconds, memory: sum(peaks) / 1024, gzip: sum(sizes) / 1000 }
  } finally {
    fs.rmSync(dir, { recursive: true })
  }
}
