const PATHS = ['../outside/file', 'a/../../outside/file', '..\\outside\\file', 'C:/file', '', '.']
const NAMES = ['.git/config', 'link/file', '__proto__', 'constructor', 'a\0b', 'package.json/a']
const VALUES = [null, true, -1, 2, 1e308, 'edits', 'stage', 'hook', '0'.repeat(20), [], {}, [{}]]

function mutate(text, random) {
  const data = JSON.parse(text)
  const places = []
  const visit = (holder) => {
    for (const [key, value] of Object.entries(holder)) {
      places.push([holder, key])
      if (typeof value === 'object' && value !== null) visit(value)
    }
  }
  visit(data)
  const [holder, key] = random.pick(places)
  const [other, otherKey] = random.pick(places)
  const values = [...PATHS, ...NAMES, ...VALUES]
  if (random.chance(0.2)) delete holder[key]
  else holder[key] = structuredClone(random.chance(0.3) ? other[otherKey] : random.pick(values))
  return JSON.stringify(data)
}

/** The bytes of a JSON record after an accident, a merge conflict or a careless edit. */
export function damage(bytes, random, path) {
  const text = bytes.toString()
  const at = random.int(bytes.length)
  const lines = text.split('\n')
  return Buffer.from(
    random.pick([
      () => bytes.subarray(0, at),
      () => Buffer.from(bytes).fill(random.int(256), at, at + 1),
      () => Array.from({ length: random.int(64) }, () => random.int(256)),
      () =>
        lines
          .toSpliced(random.int(lines.length), 0, '<<<<<<< a', '=======', '>>>>>>> b')
          .join('\n'),
      () => text.replaceAll(`"${path}"`, JSON.stringify(random.pick([...PATHS, ...NAMES]))),
      () => mutate(text, random),
      () => mutate(text, random),
      () => mutate(text, random),
    ])(),
  )
}
