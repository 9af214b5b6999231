import type { TaskRun } from '../../../src/protocol/state.ts'
import { useServer } from '../../server/connection.ts'

const LOOKS = {
  running: ['Running', 'info'],
  stopping: ['Stopping', 'warning'],
  done: ['Done', 'success'],
  failed: ['Failed', 'error'],
  stopped: ['Stopped', ''],
} as const

export function useRun(name: string): TaskRun | undefined {
  const { runs } = useServer()
  return Object.hasOwn(runs, name) ? runs[name] : undefined
}

export function TaskStatus({ name }: { name: string }) {
  const run = useRun(name)
  if (!run) return null
  const [label, tone] = LOOKS[run.status]
  return <span className={`tag ${tone}`}>{label}</span>
}
