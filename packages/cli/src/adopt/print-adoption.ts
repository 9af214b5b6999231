import type { Logger } from '@tool/shared-utils'
import type { AdoptResult } from './adopt.ts'
import { ENGINE_NAMES } from './try-build.ts'

const indent = (text: string, by: string): string => text.replace(/\n(?=.)/g, `\n${by}`)

export function listLosses(losses: readonly string[]): string {
  return `Not carried over:\n${losses.map((text) => `  - ${indent(text, '    ')}`).join('\n')}`
}

/** Says which engine the project has and why, and what was left behind. */
export function printAdoption(logger: Logger, result: AdoptResult, buildCommand: string): void {
  const { toolchain, engine, tried, fallbackReason, notCarriedOver } = result
  if (fallbackReason) {
    logger.warn(
      `The project stays on webpack, because with Rspack:\n\n  ${indent(fallbackReason, '  ')}\n`,
    )
    logger.info('Once that is solved, "tool add rspack" makes the build faster.')
  }
  if (notCarriedOver.length > 0) logger.warn(listLosses(notCarriedOver))
  else if (tried) logger.info('Nothing was left behind.')
  if (result.dryRun) {
    logger.info('The real run also makes a trial build, which may choose webpack and list more.')
    return
  }
  if (!tried) logger.warn(`No trial build was made. Check the project with "${buildCommand}".`)
  logger.success(
    `Adopted this ${toolchain} project on ${ENGINE_NAMES[engine]}. "tool undo" takes it back.`,
  )
}
