import { useState } from 'react'
import type { Field, FieldValues, Problem } from '../../../src/protocol/state.ts'
import { Dialog } from '../../parts/dialog.tsx'
import { Fields } from '../../parts/field-input.tsx'
import { ProblemBox } from '../../parts/states.tsx'
import { navigate } from '../../routing/route.ts'
import { call } from '../../server/connection.ts'
import { useCall } from '../../server/use-call.ts'
import { FolderPicker } from './folder-picker.tsx'

const CREATE_FIELDS: Field[] = [
  { name: 'name', type: 'input', message: 'Project name', choices: [], value: '' },
  { name: 'git', type: 'confirm', message: 'Start a git repository', choices: [], value: true },
  {
    name: 'bare',
    type: 'confirm',
    message: 'Leave out the starter page',
    choices: [],
    value: false,
  },
]

/** Asks where a project is, or where a new one goes. The command itself asks the rest. */
export function ProjectDialog({ isNew, onClose }: { isNew: boolean; onClose: () => void }) {
  const [typed, setTyped] = useState<string>()
  const [values, setValues] = useState<FieldValues>({ name: '', git: true, bare: false })
  const [problem, setProblem] = useState<Problem>()
  const listing = useCall('folders.list', { path: typed || undefined }, { delay: 120 })
  const path = typed ?? listing.data?.path ?? ''
  const name = String(values.name).trim()

  async function submit(): Promise<void> {
    const flags = { git: values.git === true, bare: values.bare === true }
    if (isNew) await call('projects.create', { parent: path, name, ...flags })
    else await call('projects.open', { root: path }).then(() => navigate('dashboard'))
    onClose()
  }
  return (
    <Dialog title={isNew ? 'Create a project' : 'Import a project'} onCancel={onClose}>
      <form onSubmit={(event) => (event.preventDefault(), void submit().catch(setProblem))}>
        <div className="body">
          {isNew && <Fields fields={CREATE_FIELDS} values={values} onChange={setValues} />}
          <FolderPicker
            label={isNew ? 'Inside the folder' : 'Folder'}
            path={path}
            listing={listing}
            onChange={setTyped}
          />
          {problem && <ProblemBox problem={problem} />}
        </div>
        <footer>
          <button type="button" className="quiet" onClick={onClose}>
            Cancel
          </button>
          <button type="submit" className="primary" disabled={!path || (isNew && !name)}>
            {isNew ? 'Continue' : 'Import'}
          </button>
        </footer>
      </form>
    </Dialog>
  )
}
