import type { GeneratorRun } from '../api/run-generator.ts'
import type { Moment } from '../ledger/timeline.ts'
import { castBefore, type Cast } from './cast.ts'
import { countDifferences } from './compare-with-record.ts'
import type { ChangeRequest } from './types.ts'

/**
 * True when a record is what the generator gives without one of the other plugins. That one came while
 * this generator was not installed, so the record has to catch up, and must not stand.
 */
export async function missedAPlugin(
  request: ChangeRequest,
  moment: Moment,
  run: GeneratorRun,
  attempt: (cast: Cast) => Promise<GeneratorRun | undefined>,
): Promise<boolean> {
  if (countDifferences(moment, run) === 0) return false
  const { ledger, installed = [] } = request
  for (const other of Object.keys(ledger.plugins)) {
    if (other === moment.layer.plugin) continue
    const stays = ([id]: [string, unknown]): boolean => id !== other
    const plugins = Object.fromEntries(Object.entries(ledger.plugins).filter(stays))
    const rest = {
      ledger: { ...ledger, plugins },
      installed: new Map([...installed].filter(stays)),
    }
    const without = await attempt(castBefore({ ...request, ...rest }))
    if (countDifferences(moment, without) === 0) return true
  }
  return false
}
