import { UnexpectedShape } from '../code/parse-script.ts'
import type { Step } from './step.ts'

/** One edit of a script. */
export interface Injection {
  file: string
  /** The same edit in words, for when the code has an unexpected shape. */
  byHand: string
  change: (source: string) => string
}

/** Makes the edit. Code of an unexpected shape gives a manual step, not a guess. */
export function inject({ draft, warnings }: Step, { file, byHand, change }: Injection): void {
  try {
    const source = draft.tree.read(file)
    if (source === undefined) throw new UnexpectedShape('it does not exist')
    draft.tree.write(file, change(source))
  } catch (error) {
    if (!(error instanceof UnexpectedShape)) throw error
    warnings.push(`Could not edit ${file}, because ${error.message}. By hand, ${byHand}`)
  }
}
