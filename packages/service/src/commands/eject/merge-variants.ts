import { isCall, isList, isObject, sameCode, type Code, type ListCode } from './code.ts'

/** One piece of config as `build`, `serve` and `build --mode development` have it. */
export type Variants<T> = readonly [T, T, T]

const each = <A, B>([a, b, c]: Variants<A>, pick: (value: A) => B): Variants<B> => [
  pick(a),
  pick(b),
  pick(c),
]

function choose([built, served, unoptimised]: Variants<Code>, spread?: boolean): Code {
  if (sameCode(built, served) && sameCode(built, unoptimised)) return built
  if (sameCode(built, unoptimised))
    return { condition: 'isServing', yes: served, no: built, spread }
  const no = sameCode(served, unoptimised)
    ? served
    : { condition: 'isServing', yes: served, no: unoptimised }
  return { condition: 'isProduction', yes: built, no, spread }
}

/** All names, each after the one that precedes it in its own list. */
function union(lists: readonly string[][]): string[] {
  const all: string[] = []
  for (const list of lists) {
    list.forEach((name, index) => {
      if (!all.includes(name)) all.splice(all.indexOf(list[index - 1] ?? name) + 1, 0, name)
    })
  }
  return all
}

const idsOf = ({ items }: ListCode): string[] => items.map((item, index) => item.id ?? `#${index}`)

function mergeLists(lists: Variants<ListCode>): Code {
  const ids = each(lists, idsOf)
  const all = union(ids)
  const keepsOrder = (own: string[]): boolean =>
    all.filter((id) => own.includes(id)).join() === own.join()
  if (!ids.every(keepsOrder)) return choose(lists)
  const items = all.map((id) => {
    const found = each(lists, (list) => list.items[idsOf(list).indexOf(id)])
    const [a, b, c] = found
    if (a && b && c) return { code: mergeVariants([a.code, b.code, c.code]) }
    const [first] = found.filter((item) => item !== undefined)
    const merged = mergeVariants(each(found, (item) => (item ?? first)?.code ?? ''))
    const code = choose(
      each(found, (item) => ({ items: item ? [{ code: merged }] : [] })),
      true,
    )
    return { code }
  })
  return { items }
}

/** One expression for all variants, with a condition only where they differ. */
export function mergeVariants(variants: Variants<Code>): Code {
  const [a, b, c] = variants
  if (sameCode(a, b) && sameCode(a, c)) return a
  if (isList(a) && isList(b) && isList(c)) return mergeLists([a, b, c])
  if (isObject(a) && isObject(b) && isObject(c)) {
    const maps = each([a, b, c], ({ entries }) => new Map(entries))
    const keys = union(maps.map((map) => [...map.keys()]))
    const valueOf = (key: string): Code =>
      mergeVariants(each(maps, (map) => map.get(key) ?? 'undefined'))
    return { entries: keys.map((key) => [key, valueOf(key)]) }
  }
  if (isCall(a) && isCall(b) && isCall(c)) {
    const isAlike = [b, c].every(
      ({ callee, args }) => callee === a.callee && args.length === a.args.length,
    )
    const argAt = (index: number): Code =>
      mergeVariants(each([a, b, c], ({ args }) => args[index] ?? ''))
    if (isAlike) return { callee: a.callee, args: a.args.map((_, index) => argAt(index)) }
  }
  return choose(variants)
}
