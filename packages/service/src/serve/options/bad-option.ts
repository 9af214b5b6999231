import { inspect } from 'node:util'
import { ToolError } from '@tool/shared-utils'

/** The error for a `devServer` key whose value is not what it must be. */
export function badOption(key: string, expected: string, value: unknown): ToolError {
  return new ToolError(
    `devServer.${key} must be ${expected}, not ${inspect(value, { depth: 1 })}.`,
    {
      code: 'BAD_CONFIG',
      hint: 'Correct it in the project config, or in the plugin that sets it.',
    },
  )
}
