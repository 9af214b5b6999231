import type { Chain } from '@tool/service'

type Rule = ReturnType<Chain['module']['rule']>

/** Has a rule compile its files for the project's browsers. */
export function transpile(config: Chain, rule: Rule, isModule: boolean): void {
  const swc = config.module.rules.get('js')?.uses.get('swc')
  if (!swc) return
  const { env } = swc.get('options') as { env?: object }
  rule
    .use('swc')
    .loader(swc.get('loader') as string)
    .options({ isModule, env })
}
