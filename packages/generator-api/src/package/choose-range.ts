import intersects from 'semver/ranges/intersects.js'
import minVersion from 'semver/ranges/min-version.js'
import validRange from 'semver/ranges/valid.js'

/**
 * Of two specs for one dependency, the one that starts at the newer version. A spec that is no
 * range (a path, URL or tag) was chosen on purpose, so it beats one that is.
 */
export function chooseRange(present: string, asked: string): { range: string; clash: boolean } {
  if (present === asked) return { range: present, clash: false }
  const [from, to] = [present, asked].map((spec) => validRange(spec) && minVersion(spec))
  if (!from || !to) return { range: from ? asked : present, clash: true }
  // For a prerelease, `intersects` depends on the order of its arguments.
  const overlap = intersects(present, asked) || intersects(asked, present)
  return { range: to.compare(from) > 0 ? asked : present, clash: !overlap }
}
