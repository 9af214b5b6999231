import type { FieldValue, Job, Question } from '../protocol/state.ts'

/** One call of a function of `@tool/cli`. */
export interface CliCall {
  name:
    | 'create'
    | 'add'
    | 'invoke'
    | 'upgrade'
    | 'remove'
    | 'undo'
    | 'adopt'
    | 'inspect'
    | 'addDependency'
    | 'removeDependency'
    | 'installDependencies'
    | 'editConfigFiles'
  /** Those after the context. */
  args: unknown[]
}

export interface JobProcess {
  run: (params: CliCall & { cli: string; packsDir?: string }) => Promise<unknown>
  cancel: () => void
}

export interface JobParent {
  log: (line: Job['log'][number]) => void
  step: (params: { step?: Job['step'] }) => void
  ask: (question: Omit<Question, 'id'>) => Promise<FieldValue>
}
