import { injectImport } from '../code/inject-import.ts'
import { injectAppUse, injectRootOption } from '../code/inject-vue.ts'
import { parseScript, UnexpectedShape } from '../code/parse-script.ts'
import { runCodemod } from '../code/run-codemod.ts'
import { wrapRootElement } from '../code/wrap-root-element.ts'
import { inject, type Injection } from './injection.ts'
import type { Step } from './step.ts'
import type { Codemod, GeneratorAPI } from './types.ts'

type CodeMembers = Pick<
  GeneratorAPI,
  'injectImports' | 'injectRootOptions' | 'injectAppUse' | 'wrapRootElement' | 'transformScript'
>

/** Makes an edit, unless the file would no longer parse, as when a plugin gives broken code. */
function checked(file: string, source: string, change: Injection['change']): string {
  const result = change(source)
  try {
    if (result !== source) parseScript(file, result)
  } catch (error) {
    if (error instanceof UnexpectedShape) throw new UnexpectedShape('the result would not parse')
    throw error
  }
  return result
}

/** The members that edit scripts. `postpone` may take over an edit that is safe to make twice. */
export function codeMembers(
  current: () => Step,
  postpone?: (injection: Injection) => boolean,
): CodeMembers {
  function edit(file: string, byHand: string, change: Injection['change']): void {
    const step = current()
    const injection = { file, byHand, change: (source: string) => checked(file, source, change) }
    step.injected.push(file)
    step.queue.push(() => postpone?.(injection) || inject(step, injection))
  }

  return {
    injectImports(file, imports) {
      for (const statement of [imports].flat()) {
        edit(file, `add: ${statement}`, (source) => injectImport(file, source, statement))
      }
    },
    injectRootOptions(file, options) {
      for (const option of [options].flat()) {
        const byHand = `add this to the root options: ${option}`
        edit(file, byHand, (source) => injectRootOption(file, source, option))
      }
    },
    injectAppUse(file, args) {
      const byHand = `add this before the app is mounted: app.use(${args})`
      edit(file, byHand, (source) => injectAppUse(file, source, args))
    },
    wrapRootElement(file, openingTag) {
      const byHand = `wrap the root element in: ${openingTag}`
      edit(file, byHand, (source) => wrapRootElement(file, source, openingTag))
    },
    transformScript<Options>(file: string, codemod: Codemod<Options>, options?: Options) {
      const byHand = "make the change that the plugin's documentation describes."
      const change = (source: string) => runCodemod(file, source, codemod, options as Options)
      const step = current()
      step.queue.push(() => inject(step, { file, byHand, change }))
    },
  }
}
