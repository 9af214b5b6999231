import { useEffect, useRef, useState } from 'react'
import type { FieldValue, Job, Question } from '../../src/protocol/state.ts'
import { FieldInput } from '../parts/field-input.tsx'
import { useTail } from '../parts/use-tail.ts'
import { act } from '../shell/notices.tsx'
import { DiffView } from './diff-view.tsx'

/** One of the questions that the command would ask in a terminal. */
export function QuestionForm({ question, log }: { question: Question; log: Job['log'] }) {
  const { id, field, preview } = question
  const [value, setValue] = useState(field.value)
  const form = useRef<HTMLFormElement>(null)
  const tail = useTail<HTMLPreElement>(log.length)
  useEffect(() => {
    const find = (selector: string) => form.current?.querySelector<HTMLElement>(selector)
    ;(find('input:checked') ?? find('input') ?? find('[type=submit]'))?.focus()
  }, [])
  const answer = (given: FieldValue): void => act('job.answer', { id, value: given })
  const isConfirm = field.type === 'confirm'
  const labelOf = (yes: boolean): string => (preview ? 'Apply' : yes ? 'Yes' : 'No')
  const chosen = isConfirm && preview ? true : value

  return (
    <form ref={form} onSubmit={(event) => (event.preventDefault(), answer(chosen))}>
      <div className="body">
        {/* In a terminal, a question stands below what was printed, and may refer to it. */}
        {!preview && log.length > 0 && (
          <pre className="job-log" {...tail}>
            {log.map(({ text }) => text).join('\n')}
          </pre>
        )}
        {isConfirm && <p className="question">{field.message}</p>}
        {preview?.notes.map((note, index) => (
          <p key={index} className="muted lines">
            {note}
          </p>
        ))}
        {preview && <DiffView diffs={preview.diffs} />}
        {!isConfirm && <FieldInput field={field} value={value} onChange={setValue} spread />}
      </div>
      <footer>
        <button type="button" className="quiet" onClick={() => act('job.cancel', {})}>
          Cancel
        </button>
        {isConfirm && !preview && (
          <button type="button" onClick={() => answer(!value)}>
            {labelOf(!value)}
          </button>
        )}
        <button type="submit" className="primary">
          {isConfirm ? labelOf(value === true) : 'Continue'}
        </button>
      </footer>
    </form>
  )
}
