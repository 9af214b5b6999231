import { Dialog } from '../../parts/dialog.tsx'
import { Awaited } from '../../parts/states.tsx'
import { useCall } from '../../server/use-call.ts'

/** As `tool-service inspect --why --json` prints it. */
interface Change {
  by: string
  via?: string
  key?: string
  file?: string
  line?: number
  old: unknown
  new: unknown
  from?: Change[]
}

const show = (value: unknown): string =>
  value === null ? 'not set' : JSON.stringify(value, null, 2)

function Step({ change }: { change: Change }) {
  const { by, via, key, file, line, from = [] } = change
  return (
    <li>
      <p>
        {key && (
          <>
            <code>{key}</code>, set by{' '}
          </>
        )}
        <strong>{by}</strong> {via && <span className="tag">{via}</span>}
      </p>
      {file && <p className="muted mono clip">{line ? `${file}:${line}` : file}</p>}
      <div className="diff">
        <pre>
          <div className="removed">{show(change.old)}</div>
          <div className="added">{show(change.new)}</div>
        </pre>
      </div>
      {from.length > 0 && (
        <ul className="steps">
          {from.map((one, index) => (
            <Step key={index} change={one} />
          ))}
        </ul>
      )}
    </li>
  )
}

export function WhyDialog(props: {
  mode: 'development' | 'production'
  path: string
  task?: string
  onClose: () => void
}) {
  const { mode, path, task, onClose } = props
  const answer = useCall('configs.inspect', { mode, why: path })
  return (
    <Dialog title={`Why ${path}?`} onCancel={onClose} wide>
      <div className="body">
        <Awaited answer={answer} what="Tracing the value">
          {(data) => {
            const all = data as { task: string; changes: Change[] }[]
            const { changes = [] } = all.find((one) => one.task === task) ?? all[0] ?? {}
            if (changes.length === 0)
              return (
                <p className="muted">
                  No step sets this by itself. Ask about the value that holds it.
                </p>
              )
            return (
              <ol className="steps">
                {changes.map((change, index) => (
                  <Step key={index} change={change} />
                ))}
              </ol>
            )
          }}
        </Awaited>
      </div>
      <footer>
        <button type="button" className="primary" onClick={onClose}>
          Close
        </button>
      </footer>
    </Dialog>
  )
}
