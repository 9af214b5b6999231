// Preloaded into every Node process of a build. Each adds its own peak to a shared file.
if (require('node:worker_threads').isMainThread) {
  const { writeFileSync } = require('node:fs')
  const file = require('node:path').join(process.env.BENCH_MEMORY_DIR, String(process.pid))
  const record = () => writeFileSync(file, String(process.resourceUsage().maxRSS))
  process.on('exit', record)
  // A worker process may be killed, and then has no exit event.
  setInterval(record, 500).unref()
}
