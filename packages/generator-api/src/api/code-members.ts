import { injectImport } from '../code/inject-import.ts'
import { injectAppUse, injectRootOption } from '../code/inject-vue.ts'
import { UnexpectedShape } from '../code/parse-script.ts'
import { runCodemod } from '../code/run-codemod.ts'
import { wrapRootElement } from '../code/wrap-root-element.ts'
import type { Step } from './step.ts'
import type { Codemod, GeneratorAPI } from './types.ts'

type CodeMembers = Pick<
  GeneratorAPI,
  'injectImports' | 'injectRootOptions' | 'injectAppUse' | 'wrapRootElement' | 'transformScript'
>

/** The members that edit scripts. Code of an unexpected shape gives a manual step, not a guess. */
export function codeMembers(current: () => Step): CodeMembers {
  function edit(file: string, byHand: string, change: (source: string) => string): void {
    const { draft, queue, warnings } = current()
    queue.push(() => {
      try {
        const source = draft.tree.read(file)
        if (source === undefined) throw new UnexpectedShape('it does not exist')
        draft.tree.write(file, change(source))
      } catch (error) {
        if (!(error instanceof UnexpectedShape)) throw error
        warnings.push(`Could not edit ${file}, because ${error.message}. By hand, ${byHand}`)
      }
    })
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
      edit(file, byHand, (source) => runCodemod(file, source, codemod, options as Options))
    },
  }
}
