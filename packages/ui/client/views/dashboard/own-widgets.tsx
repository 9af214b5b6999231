import type { ReactNode } from 'react'
import { Loading } from '../../parts/states.tsx'
import { linkTo } from '../../routing/route.ts'
import { useServer } from '../../server/connection.ts'
import { shortName } from '../plugins/short-name.ts'
import { SizeChart } from '../tasks/size-chart.tsx'
import { TaskStatus } from '../tasks/task-status.tsx'
import { RunButton } from '../tasks/tasks-view.tsx'

export interface DashboardWidget {
  id: string
  title: string
  wide?: boolean
  content: ReactNode
}

const SHOWN_TASKS = 5

function ProjectWidget() {
  const { root, packageManager, lastCommand, dependencies = [] } = useServer().project ?? {}
  const plugins = dependencies.filter(({ kind }) => kind === 'plugin')
  return (
    <dl className="facts inset">
      <dt>Folder</dt>
      <dd className="mono">{root}</dd>
      <dt>Installs with</dt>
      <dd>{packageManager}</dd>
      <dt>Plugins</dt>
      <dd className="row tight">
        {plugins.map(({ name }) => (
          <span key={name} className="tag">
            {shortName(name)}
          </span>
        ))}
        {plugins.length === 0 && 'None'}
      </dd>
      <dt>Libraries</dt>
      <dd>{dependencies.filter(({ kind }) => kind === 'library').length}</dd>
      <dt>Last change</dt>
      <dd>{lastCommand ?? 'None in this copy'}</dd>
    </dl>
  )
}

function TasksWidget() {
  const tasks = useServer().extensions?.tasks
  if (!tasks) return <Loading what="Loading the tasks" />
  return (
    <ul className="list compact">
      {tasks.slice(0, SHOWN_TASKS).map(({ name }) => (
        <li key={name}>
          <span className="grow clip">
            <a href={linkTo('tasks', name)}>{name}</a>
          </span>
          <TaskStatus name={name} />
          <RunButton name={name} />
        </li>
      ))}
      {tasks.length === 0 && <li className="muted">package.json has no scripts.</li>}
    </ul>
  )
}

function BundleWidget() {
  const runs = Object.values(useServer().runs).sort((a, b) => b.startedAt - a.startedAt)
  const assets = runs.find(({ compilation }) => compilation?.status === 'compiled')?.compilation
    ?.assets
  return (
    <div className="inset">
      {assets ? (
        <SizeChart assets={assets} rows={5} />
      ) : (
        <p className="muted">Run build or serve to see the size of each file.</p>
      )}
    </div>
  )
}

export const OWN_WIDGETS: DashboardWidget[] = [
  { id: 'tool:project', title: 'Project', content: <ProjectWidget /> },
  { id: 'tool:tasks', title: 'Tasks', content: <TasksWidget /> },
  { id: 'tool:bundle', title: 'Latest bundle', wide: true, content: <BundleWidget /> },
]
