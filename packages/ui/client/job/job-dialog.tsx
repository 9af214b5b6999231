import { useEffect, useRef, useState } from 'react'
import type { Job } from '../../src/protocol/state.ts'
import { Dialog } from '../parts/dialog.tsx'
import { Loading, ProblemBox } from '../parts/states.tsx'
import { useTail } from '../parts/use-tail.ts'
import { act } from '../shell/notices.tsx'
import { QuestionForm } from './question-form.tsx'

const PATIENCE_MS = 10_000

function Outcome({ job: { status, step, problem, log, isCancelling } }: { job: Job }) {
  if (problem) return <ProblemBox problem={problem} />
  if (status === 'running') {
    return (
      <>
        <Loading what={isCancelling ? 'Cancelling' : (step?.title ?? 'Working')} />
        {step?.detail && <p className="muted mono clip">{step.detail}</p>}
      </>
    )
  }
  const last = log.findLast(({ level }) => level === 'success')?.text ?? 'Done.'
  return (
    <p className={status === 'done' ? 'callout success' : 'callout'} role="status">
      {status === 'done' ? last : 'Cancelled. Nothing was changed.'}
    </p>
  )
}

/** Comes late, as a command that is left to stop by itself puts the project back at once. */
function ForceButton() {
  const [isDue, setDue] = useState(false)
  useEffect(() => {
    const timer = setTimeout(setDue, PATIENCE_MS, true)
    return () => clearTimeout(timer)
  }, [])
  return (
    isDue && (
      <button type="button" onClick={() => act('job.kill', {})}>
        Force it to stop
      </button>
    )
  )
}

function Report({ job, onClose }: { job: Job; onClose: () => void }) {
  const isRunning = job.status === 'running'
  const lines = job.log.filter(({ level }) => level !== 'success')
  const tail = useTail<HTMLPreElement>(lines.length)
  const button = useRef<HTMLButtonElement>(null)
  // Not while it runs, where a second Enter would cancel the command.
  useEffect(() => void (!isRunning && button.current?.focus()), [isRunning])
  return (
    <>
      <div className="body">
        <Outcome job={job} />
        {lines.length > 0 && (
          <pre className="job-log" aria-label="Progress" {...tail}>
            {lines.map(({ level, text }, index) => (
              <div key={index} className={level}>
                {text}
              </div>
            ))}
          </pre>
        )}
      </div>
      <footer>
        {isRunning && job.isCancelling && <ForceButton />}
        <button ref={button} type="button" className={isRunning ? '' : 'primary'} onClick={onClose}>
          {isRunning ? 'Cancel' : 'Close'}
        </button>
      </footer>
    </>
  )
}

/** A command from its first question to its outcome. */
export function JobDialog({ job }: { job: Job }) {
  const { title, status, question } = job
  const close = (): void => act(status === 'running' ? 'job.cancel' : 'job.dismiss', {})
  // Escape leaves a question or an outcome. It does not break off an install.
  const escape = (): void => void ((question ?? status !== 'running') && close())
  return (
    <Dialog title={title} onCancel={escape} wide={Boolean(question?.preview)}>
      {question ? (
        <QuestionForm key={question.id} question={question} log={job.log} />
      ) : (
        <Report job={job} onClose={close} />
      )}
    </Dialog>
  )
}
