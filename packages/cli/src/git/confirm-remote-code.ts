import { ToolError } from '@tool/shared-utils'
import type { Context } from '../context.ts'
import { cancelledError } from '../errors/cancelled-error.ts'
import { printable } from '../terminal/printable.ts'
import type { Checkout } from './with-checkout.ts'

/** Says where code comes from and what would run, then goes on only with the user's consent. */
export async function confirmRemoteCode(
  { logger, prompter }: Context,
  { source, commit }: Checkout,
  { kind, runs, yes }: { kind: 'preset' | 'template'; runs: readonly string[]; yes?: boolean },
): Promise<void> {
  logger.info(`This ${kind} comes from ${source} (commit ${commit.slice(0, 12)}).`)
  for (const line of runs) logger.log(`  ${printable(line)}`)
  if (yes) return
  if (!prompter) {
    throw new ToolError(`The ${kind} from ${source} can run code on this machine.`, {
      code: 'CONSENT_NEEDED',
      hint: 'Nothing was run or written. If you trust it, pass --yes.',
      usage: true,
    })
  }
  const message = 'Run its code on this machine?'
  if (await prompter.ask({ name: 'trust', type: 'confirm', message, default: false })) return
  throw cancelledError()
}
