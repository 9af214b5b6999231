import type { OutdatedResult } from '@tool/cli'
import type { Answer } from '../server/use-call.ts'

/** Says how the look-up of newer versions went. */
export function UpdateNote({ answer }: { answer: Answer<OutdatedResult> }) {
  const { data, problem, isLoading, retry } = answer
  const failure = problem ?? data?.failed[0]
  if (isLoading)
    return (
      <span className="muted" role="status">
        Looking for updates…
      </span>
    )
  if (failure) {
    return (
      <>
        <span className="tag warning" title={failure.message}>
          Could not check for all updates
        </span>
        <button type="button" className="quiet" onClick={retry}>
          Try again
        </button>
      </>
    )
  }
  const count = data?.outdated.length ?? 0
  return (
    <span className={count > 0 ? 'tag info' : 'muted'} role="status">
      {count > 0 ? `${count} can be updated` : 'Up to date'}
    </span>
  )
}
