/** A small seeded generator, so that a failing case can be run again. */
export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1)
  const next = () => {
    state = Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + 0x6d2b79f5
    return ((state ^ (state >>> 13)) >>> 0) / 2 ** 32
  }
  const int = (below) => Math.floor(next() * below)
  const shuffle = (items) =>
    items
      .map((item) => [next(), item])
      .sort((a, b) => a[0] - b[0])
      .map(([, item]) => item)
  return {
    int,
    shuffle,
    chance: (probability = 0.5) => next() < probability,
    pick: (items) => items[int(items.length)],
    some: (items) => shuffle(items).slice(0, int(items.length + 1)),
  }
}

/** `SEED_FACTOR=100` runs each property with a hundred times as many cases. */
export const scaled = (count) => count * Number(process.env.SEED_FACTOR ?? 1)

export const seeds = (count) => Array.from({ length: scaled(count) }, (_, seed) => seed)
