import { useState } from 'react'
import type { Problem } from '../../../src/protocol/state.ts'
import { Icon, IconButton } from '../../parts/icon.tsx'
import { Page } from '../../parts/page.tsx'
import { Empty, ProblemBox } from '../../parts/states.tsx'
import { navigate } from '../../routing/route.ts'
import { call, useServer } from '../../server/connection.ts'
import { act } from '../../shell/notices.tsx'
import { ProjectDialog } from './project-dialog.tsx'

export function ProjectsView() {
  const { projects, project } = useServer()
  const [dialog, setDialog] = useState<'create' | 'import'>()
  const [problem, setProblem] = useState<Problem>()
  const open = (root: string): void =>
    void call('projects.open', { root }).then(() => navigate('dashboard'), setProblem)
  const actions = (
    <>
      <button type="button" onClick={() => setDialog('import')}>
        <Icon name="folder" /> Import
      </button>
      <button type="button" className="primary" onClick={() => setDialog('create')}>
        <Icon name="plus" /> Create
      </button>
    </>
  )
  return (
    <Page title="Projects" actions={actions}>
      {problem && <ProblemBox problem={problem} />}
      {projects.length === 0 ? (
        <Empty icon="folder" title="No projects yet">
          <p>Create a new one, or import a folder that has a package.json.</p>
        </Empty>
      ) : (
        <ul className="card list">
          {projects.map(({ root, name, exists, running }) => (
            <li key={root}>
              <div className="grow">
                <strong>{name}</strong>{' '}
                {root === project?.root && <span className="tag info">open</span>}{' '}
                {running > 0 && <span className="tag success">{running} running</span>}
                {!exists && <span className="tag warning">not found</span>}
                <p className="muted mono clip">{root}</p>
              </div>
              <button
                type="button"
                disabled={!exists}
                aria-label={`Open ${name}`}
                onClick={() => open(root)}
              >
                Open
              </button>
              <IconButton
                icon="close"
                label={`Take ${name} off the list. Its files stay.`}
                onClick={() => act('projects.forget', { root })}
              />
            </li>
          ))}
        </ul>
      )}
      {dialog && <ProjectDialog isNew={dialog === 'create'} onClose={() => setDialog(undefined)} />}
    </Page>
  )
}
