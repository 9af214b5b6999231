import { useEffect, useState } from 'react'
import { keepTail } from '../../../src/tasks/keep-tail.ts'
import { AnsiText } from '../../parts/ansi-text.tsx'
import { useTail } from '../../parts/use-tail.ts'
import { call, onEvent } from '../../server/connection.ts'

export function TaskLog({ name }: { name: string }) {
  const [log, setLog] = useState('')
  useEffect(() => {
    // The answer holds all output that came before it.
    call('tasks.log', { name }).then(setLog, () => {})
    return onEvent((event) => {
      if (event.type !== 'log' || event.task !== name) return
      setLog((before) => keepTail((event.isFirst ? '' : before) + event.text))
    })
  }, [name])
  return (
    <pre
      className="terminal"
      role="log"
      aria-label="Output"
      aria-live="off"
      {...useTail<HTMLPreElement>(log)}
    >
      {log ? <AnsiText text={log} /> : <span className="ansi-dim">No output yet.</span>}
    </pre>
  )
}
