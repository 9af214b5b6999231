/** A Rolldown plugin that fails the build when our own modules import each other in a circle. */
export function forbidCycles() {
  return {
    name: 'forbid-cycles',
    buildEnd() {
      const done = new Set()
      const visit = (id, trail) => {
        // Types may refer to each other.
        if (done.has(id) || /node_modules|\.d\.c?ts$/.test(id)) return
        if (trail.includes(id)) {
          this.error(`Import cycle:\n${[...trail.slice(trail.indexOf(id)), id].join('\n→ ')}`)
        }
        for (const next of this.getModuleInfo(id)?.importedIds ?? []) visit(next, [...trail, id])
        done.add(id)
      }
      for (const id of this.getModuleIds()) visit(id, [])
    },
  }
}
