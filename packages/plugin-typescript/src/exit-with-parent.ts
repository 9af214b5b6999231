// Preloaded into the type checker. The channel closes however the parent ends, SIGKILL included.
process.on('disconnect', () => process.kill(process.pid))
process.channel?.unref()
if (!process.connected) process.kill(process.pid)
