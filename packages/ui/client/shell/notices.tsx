import type { CallName, Calls } from '../../src/protocol/calls.ts'
import type { Problem } from '../../src/protocol/state.ts'
import type { Notice } from '../../src/types/descriptions.ts'
import { IconButton } from '../parts/icon.tsx'
import { call } from '../server/connection.ts'
import { createCell } from '../server/create-cell.ts'

const SHOWN = 4
const SHOWN_MS = 7000

const notices = createCell<(Notice & { id: number })[]>([])
let count = 0

const dismiss = (id: number): void => notices.set(notices.get().filter((one) => one.id !== id))

export function showNotice(notice: Notice): void {
  const id = ++count
  notices.set([...notices.get(), { ...notice, id }].slice(-SHOWN))
  if (notice.type !== 'error') setTimeout(dismiss, SHOWN_MS, id)
}

/** Calls the server for its effect. A failure becomes a notice. */
export function act<Name extends CallName>(name: Name, params: Calls[Name][0]): void {
  call(name, params).catch(({ message, hint, plugin }: Problem) =>
    showNotice({ type: 'error', title: plugin ? `${plugin}: ${message}` : message, message: hint }),
  )
}

export const Notices = () => (
  <div className="notices" role="status">
    {notices.use().map(({ id, type = 'info', title, message }) => (
      <div key={id} className={`callout ${type}`}>
        <div>
          <strong>{title}</strong>
          {message && <p className="muted">{message}</p>}
        </div>
        <IconButton icon="close" label="Dismiss" onClick={() => dismiss(id)} />
      </div>
    ))}
  </div>
)
