import type { GeneratorRun } from '../api/run-generator.ts'
import { isBinary, toText } from '../files/text.ts'
import { sameContent, type Content } from '../files/view.ts'
import type { Moment } from '../ledger/timeline.ts'

/** Without indentation and commas, which change with the lines around them. */
function linesOf(content: Content): Set<string> {
  if (content === null || isBinary(content)) return new Set()
  const lines = toText(content).split('\n')
  return new Set(lines.map((line) => line.trim().replace(/,$/, '')))
}

/** How many files and lines of a plugin's recorded work a run in its old place leaves out. */
export function countWithdrawn({ layer, below }: Moment, run: GeneratorRun | undefined): number {
  if (!run) return Infinity
  let count = 0
  for (const [path, recorded] of layer.files) {
    const content = run.result.files.get(path)
    if (content !== undefined && sameContent(content, recorded)) continue
    if (content === undefined) count++
    const [found, written] = [linesOf(below.read(path)), linesOf(content ?? null)]
    for (const line of linesOf(recorded)) if (!found.has(line) && !written.has(line)) count++
  }
  return count
}

/** The same, plus the files and lines that the run has and the record lacks. */
export function countDifferences(moment: Moment, run: GeneratorRun | undefined): number {
  let count = countWithdrawn(moment, run)
  for (const [path, content] of run?.result.files ?? []) {
    if (!moment.layer.files.has(path)) count++
    const recorded = linesOf(moment.after.read(path))
    for (const line of linesOf(content)) if (!recorded.has(line)) count++
  }
  return count
}
