import type { ReactNode } from 'react'
import type { Problem } from '../../src/protocol/state.ts'
import type { Answer } from '../server/use-call.ts'
import { Icon, type IconName } from './icon.tsx'

export const Loading = ({ what }: { what: string }) => (
  <p className="loading" role="status">
    <span className="spinner" />
    {what}…
  </p>
)

export function Empty(props: { icon: IconName; title: string; children?: ReactNode }) {
  return (
    <div className="empty">
      <Icon name={props.icon} />
      <h2>{props.title}</h2>
      {props.children}
    </div>
  )
}

export function ProblemBox({ problem, children }: { problem: Problem; children?: ReactNode }) {
  const { message, hint, plugin, file } = problem
  return (
    <div className="callout error" role="alert">
      <div>
        {plugin && <strong>{plugin}</strong>}
        <p className="lines">{message}</p>
        {file && !message.includes(file) && <p className="muted mono">{file}</p>}
        {hint && <p className="muted">{hint}</p>}
      </div>
      {children}
    </div>
  )
}

/** Shows a call's result, or that it is under way, or why it failed. */
export function Awaited<T>(props: {
  answer: Answer<T>
  what: string
  children: (data: T) => ReactNode
}) {
  const { data, problem, retry } = props.answer
  if (problem) {
    return (
      <ProblemBox problem={problem}>
        <button type="button" onClick={retry}>
          Try again
        </button>
      </ProblemBox>
    )
  }
  return data === undefined ? <Loading what={props.what} /> : props.children(data)
}
