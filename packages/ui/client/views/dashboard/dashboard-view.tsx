import { useState } from 'react'
import { PluginComponent } from '../../addons/plugin-component.tsx'
import { Icon, IconButton } from '../../parts/icon.tsx'
import { Card, Page } from '../../parts/page.tsx'
import { Empty } from '../../parts/states.tsx'
import { useServer } from '../../server/connection.ts'
import { act } from '../../shell/notices.tsx'
import { OWN_WIDGETS, type DashboardWidget } from './own-widgets.tsx'

export function DashboardView() {
  const { extensions, dashboard } = useServer()
  const { order, hidden } = dashboard
  const [isEditing, setEditing] = useState(false)
  const added = (extensions?.widgets ?? []).map(({ component, ...widget }): DashboardWidget => ({
    ...widget,
    content: (
      <div className="inset">
        <PluginComponent name={component} />
      </div>
    ),
  }))
  const rank = ({ id }: DashboardWidget): number =>
    order.includes(id) ? order.indexOf(id) : order.length
  const all = [...OWN_WIDGETS, ...added].sort((a, b) => rank(a) - rank(b))
  const shown = all.filter(({ id }) => !hidden.includes(id))

  const hide = (ids: string[]): void => act('dashboard.set', { order, hidden: ids })
  function move(from: number, to: number): void {
    const ids = shown.map(({ id }) => id)
    ids.splice(to, 0, ...ids.splice(from, 1))
    act('dashboard.set', { order: ids, hidden })
  }
  const toolsOf = ({ id, title }: DashboardWidget, at: number) => (
    <>
      <IconButton
        icon="left"
        label={`Move ${title} earlier`}
        disabled={at === 0}
        onClick={() => move(at, at - 1)}
      />
      <IconButton
        icon="right"
        label={`Move ${title} later`}
        disabled={at === shown.length - 1}
        onClick={() => move(at, at + 1)}
      />
      <IconButton icon="close" label={`Hide ${title}`} onClick={() => hide([...hidden, id])} />
    </>
  )
  const actions = (
    <>
      {all
        .filter(({ id }) => isEditing && hidden.includes(id))
        .map(({ id, title }) => (
          <button
            key={id}
            type="button"
            aria-label={`Show ${title}`}
            onClick={() => hide(hidden.filter((other) => other !== id))}
          >
            <Icon name="plus" /> {title}
          </button>
        ))}
      <button
        type="button"
        className={isEditing ? 'primary' : undefined}
        onClick={() => setEditing(!isEditing)}
      >
        {isEditing ? 'Done' : 'Arrange'}
      </button>
    </>
  )
  return (
    <Page title="Dashboard" actions={actions}>
      <div className="widgets">
        {shown.map((widget, at) => (
          <Card
            key={widget.id}
            title={widget.title}
            className={widget.wide ? 'wide' : ''}
            actions={isEditing && toolsOf(widget, at)}
          >
            {widget.content}
          </Card>
        ))}
      </div>
      {shown.length === 0 && (
        <Empty icon="dashboard" title="All widgets are hidden">
          <p>Arrange brings them back.</p>
        </Empty>
      )}
    </Page>
  )
}
