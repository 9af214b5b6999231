import { useEffect, useRef, type ReactNode } from 'react'
import { loadAddons } from '../addons/load-addons.ts'
import { PluginComponent } from '../addons/plugin-component.tsx'
import { JobDialog } from '../job/job-dialog.tsx'
import { Page } from '../parts/page.tsx'
import { Empty, Loading } from '../parts/states.tsx'
import { navigate, route } from '../routing/route.ts'
import { isOffline, onEvent, serverState, useServer } from '../server/connection.ts'
import { ConfigurationView } from '../views/configuration/configuration-view.tsx'
import { DashboardView } from '../views/dashboard/dashboard-view.tsx'
import { DependenciesView } from '../views/dependencies/dependencies-view.tsx'
import { PluginsView } from '../views/plugins/plugins-view.tsx'
import { ProjectsView } from '../views/projects/projects-view.tsx'
import { TasksView } from '../views/tasks/tasks-view.tsx'
import { Banners } from './banners.tsx'
import { act, Notices, showNotice } from './notices.tsx'
import { Sidebar } from './sidebar.tsx'
import { useTheme } from './use-theme.ts'

onEvent((event) => {
  if (event.type === 'notice') showNotice(event.notice)
  if (event.type === 'route') navigate(event.route)
})

const VIEWS = new Map<string, (props: { item?: string }) => ReactNode>([
  ['projects', ProjectsView],
  ['dashboard', DashboardView],
  ['plugins', PluginsView],
  ['dependencies', DependenciesView],
  ['tasks', TasksView],
  ['configuration', ConfigurationView],
])

function PluginView({ id }: { id: string }) {
  const { extensions } = useServer()
  const view = extensions?.views.find((one) => one.id === id)
  if (!extensions) return <Loading what="Loading the plugins" />
  if (!view) return <Empty icon="view" title="This project has no such view" />
  return (
    <Page title={view.title}>
      <PluginComponent name={view.component} />
    </Page>
  )
}

function Shell() {
  const { project, extensions, job } = useServer()
  const { view: wanted, item } = route.use()
  const view = project ? wanted : 'projects'
  const View = VIEWS.get(view)
  const main = useRef<HTMLElement>(null)
  const addons = extensions?.addons

  useEffect(() => addons && loadAddons(addons), [JSON.stringify(addons)])
  useEffect(() => void (project && act('views.opened', { id: view })), [view, project?.root])

  return (
    <div className="shell">
      <button type="button" className="skip" onClick={() => main.current?.focus()}>
        Skip to the content
      </button>
      <Sidebar view={view} />
      <main ref={main} tabIndex={-1} key={view === 'projects' ? view : project?.root}>
        {view !== 'projects' && <Banners />}
        {View ? <View item={item} /> : <PluginView key={view} id={view} />}
      </main>
      {job && <JobDialog job={job} />}
      <Notices />
    </div>
  )
}

export function App() {
  const state = serverState.use()
  useTheme(state?.theme ?? 'system')
  if (!isOffline.use()) return state ? <Shell /> : <Loading what="Connecting" />
  return (
    <Empty icon="plugins" title="The server has stopped">
      <p role="alert">
        Run <code>tool ui</code> again, and open the new address that it prints.
      </p>
    </Empty>
  )
}
