import type { Theme } from '../../src/protocol/state.ts'
import { Icon, type IconName } from '../parts/icon.tsx'
import { linkTo } from '../routing/route.ts'
import { useServer } from '../server/connection.ts'
import { act } from './notices.tsx'

const OWN_VIEWS: { id: IconName; title: string }[] = [
  { id: 'dashboard', title: 'Dashboard' },
  { id: 'plugins', title: 'Plugins' },
  { id: 'dependencies', title: 'Dependencies' },
  { id: 'tasks', title: 'Tasks' },
  { id: 'configuration', title: 'Configuration' },
]

function ViewLink(props: { id: string; title: string; icon: IconName; current: string }) {
  const { id, title, icon, current } = props
  const { extensions, runs } = useServer()
  const running = Object.values(runs).filter(({ endedAt }) => !endedAt).length
  const badges = [
    ...(id === 'tasks' && running > 0
      ? [{ id: '', label: `${running} running`, count: running, type: 'success' }]
      : []),
    ...(extensions?.badges.filter(({ viewId }) => viewId === id) ?? []),
  ]
  return (
    <a href={linkTo(id)} aria-current={id === current ? 'page' : undefined}>
      <Icon name={icon} />
      <span className="grow">{title}</span>
      {badges.map(({ id: key, label, count, type = 'info' }) => (
        <span key={key} className={`badge ${type}`} role="img" aria-label={label} title={label}>
          {count}
        </span>
      ))}
    </a>
  )
}

export function Sidebar({ view }: { view: string }) {
  const { project, extensions, theme } = useServer()
  return (
    <aside className="sidebar">
      <a
        className="switcher"
        href={linkTo('projects')}
        aria-current={view === 'projects' ? 'page' : undefined}
      >
        <img src="logo.svg" alt="" />
        <span className="grow">
          <small>Projects</small>
          <strong>{project?.name ?? 'None open'}</strong>
        </span>
        <Icon name="swap" />
      </a>
      {project && (
        <nav aria-label="Views">
          {OWN_VIEWS.map((own) => (
            <ViewLink key={own.id} {...own} icon={own.id} current={view} />
          ))}
          {extensions?.views.map(({ id, title }) => (
            <ViewLink key={id} id={id} title={title} icon="view" current={view} />
          ))}
        </nav>
      )}
      <label className="theme">
        Theme
        <select
          value={theme}
          onChange={({ target }) => act('theme.set', { theme: target.value as Theme })}
        >
          <option value="system">System</option>
          <option value="light">Light</option>
          <option value="dark">Dark</option>
        </select>
      </label>
    </aside>
  )
}
