import { isRecord, ToolError } from '@tool/shared-utils'
import type { RawConfig } from '../types/chain.ts'

const listOf = (value: unknown): Record<string, unknown>[] => [value].flat().filter(isRecord)

function checkRule(rule: Record<string, unknown>): void {
  const uses = listOf(rule.use).filter((use) => use.__useName !== undefined)
  const empty = uses.find((use) => !use.loader)
  if (empty) {
    const name = [rule.__ruleNames].flat().join('.')
    const others = uses.filter((use) => use.loader).map((use) => use.__useName)
    throw new ToolError(`The use "${String(empty.__useName)}" of rule "${name}" has no loader.`, {
      code: 'BAD_CHAIN',
      hint: `.use() with a new name adds a use: give it a .loader(), or take it out. Other uses of the rule: ${others.join(', ') || 'none'}.`,
    })
  }
  for (const child of [...listOf(rule.rules), ...listOf(rule.oneOf)]) checkRule(child)
}

/** Finds the slips on which an engine would crash with no word of the cause. */
export function checkConfig({ name, module, plugins }: RawConfig): void {
  for (const rule of listOf(module?.rules)) checkRule(rule)
  if (!Array.isArray(plugins)) return
  const index = plugins.findIndex((plugin) => plugin && typeof plugin.apply !== 'function')
  if (index === -1) return
  throw new ToolError(`plugins.${index} of task "${name}" is not a bundler plugin.`, {
    code: 'BAD_ENGINE_CONFIG',
    hint: `It needs an "apply" method. Check the "plugins" that configureWebpack adds.`,
  })
}
