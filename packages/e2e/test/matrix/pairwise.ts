import { seeded, seeds } from '../../../shared-utils/test/random.ts'

const pairsOf = (row) =>
  Object.entries(row).flatMap((first, index, all) =>
    all.slice(index + 1).map((second) => JSON.stringify([first, second])),
  )

function* allRows([first, ...rest]) {
  if (!first) return yield {}
  for (const row of allRows(rest)) for (const value of first[1]) yield { [first[0]]: value, ...row }
}

/** The pairs of values that some valid row has. */
export function validPairs(factors, isValid) {
  const pairs = new Set()
  const entries = Object.entries(factors)
  for (const [index, first] of entries.entries()) {
    for (const second of entries.slice(index + 1)) {
      for (const row of allRows([first, second])) if (isValid(row)) pairs.add(pairsOf(row)[0])
    }
  }
  return pairs
}

export const coveredPairs = (rows) => new Set(rows.flatMap(pairsOf))

function cover(factors, isValid, random) {
  const open = validPairs(factors, isValid)
  const gain = (row) => (isValid(row) ? pairsOf(row).filter((pair) => open.has(pair)).length : -1)
  const rows = []
  while (open.size > 0) {
    const wanted = Object.fromEntries(JSON.parse(random.pick([...open])))
    let row = Object.fromEntries(
      Object.entries(factors).map(([name, [value]]) => [name, wanted[name] ?? value]),
    )
    for (const name of [1, 2, 3].flatMap(() => random.shuffle(Object.keys(factors)))) {
      if (name in wanted) continue
      const candidates = random.shuffle(factors[name]).map((value) => ({ ...row, [name]: value }))
      row = candidates.reduce((best, other) => (gain(other) > gain(best) ? other : best))
    }
    rows.push(row)
    for (const pair of pairsOf(row)) open.delete(pair)
  }
  return rows
}

/** Few rows in which every two values of different factors meet. `isValid` also sees partial rows. */
export function pairwise(factors, isValid) {
  const attempts = seeds(8).map((seed) => cover(factors, isValid, seeded(seed)))
  return attempts.reduce((best, rows) => (rows.length < best.length ? rows : best))
}
