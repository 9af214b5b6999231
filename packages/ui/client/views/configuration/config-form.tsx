import { useEffect, useState } from 'react'
import type { Extensions, FieldValues } from '../../../src/protocol/state.ts'
import { Fields, valuesOf } from '../../parts/field-input.tsx'
import { Card } from '../../parts/page.tsx'
import { Awaited } from '../../parts/states.tsx'
import { useServer } from '../../server/connection.ts'
import { useCall } from '../../server/use-call.ts'
import { act } from '../../shell/notices.tsx'

export function ConfigForm({ id, title, description }: Extensions['configs'][number]) {
  // Only what the user changed is sent, so a value that an editor changed meanwhile stays.
  const [edits, setEdits] = useState<FieldValues>()
  const form = useCall('configs.form', { id, values: edits }, { delay: edits ? 150 : 0 })
  const isSaved = useServer().job?.status === 'done'
  useEffect(() => void (isSaved && setEdits(undefined)), [isSaved])

  return (
    <Card
      title={title}
      actions={<span className="muted mono">{form.data?.files?.join(', ')}</span>}
    >
      <Awaited answer={form} what="Reading the config">
        {({ fields }) => {
          const values = valuesOf(fields, edits)
          const change = (next: FieldValues): void => {
            const changed = Object.entries(next).filter(([name, value]) => value !== values[name])
            setEdits({ ...edits, ...Object.fromEntries(changed) })
          }
          return (
            <form
              className="inset stack"
              onSubmit={(event) => (
                event.preventDefault(),
                act('configs.save', { id, values: edits ?? {} })
              )}
            >
              {description && <p className="muted">{description}</p>}
              <div className="columns">
                <Fields fields={fields} values={values} onChange={change} />
              </div>
              <div className="row">
                <button
                  type="submit"
                  className="primary"
                  disabled={!edits || fields.some(({ error }) => error)}
                >
                  Save
                </button>
                <button
                  type="button"
                  className="quiet"
                  disabled={!edits}
                  onClick={() => setEdits(undefined)}
                >
                  Reset
                </button>
              </div>
            </form>
          )
        }}
      </Awaited>
    </Card>
  )
}
