import type { Calls } from '../../../src/protocol/calls.ts'
import { Icon } from '../../parts/icon.tsx'
import { Card, Page } from '../../parts/page.tsx'
import { UpdateNote } from '../../parts/update-note.tsx'
import { useServer } from '../../server/connection.ts'
import { useCall } from '../../server/use-call.ts'
import { act } from '../../shell/notices.tsx'
import { PluginSearch } from './plugin-search.tsx'
import { shortName } from './short-name.ts'

type Change = Calls['plugins.change'][0]

function ChangeButton({ label, ...change }: Change & { label: string }) {
  return (
    <button
      type="button"
      className={change.command === 'upgrade' ? 'primary' : 'quiet'}
      aria-label={`${label} ${shortName(change.name)}`}
      onClick={() => act('plugins.change', change)}
    >
      {label}
    </button>
  )
}

export function PluginsView() {
  const { dependencies = [], lastCommand } = useServer().project ?? {}
  const plugins = dependencies.filter(
    ({ kind, name }) => kind === 'plugin' || name === '@tool/service',
  )
  const updates = useCall('plugins.outdated', {}, { version: plugins })
  const undo = lastCommand && (
    <button type="button" onClick={() => act('project.run', { command: 'undo' })}>
      <Icon name="undo" /> <span className="clip">Undo “{lastCommand}”</span>
    </button>
  )
  return (
    <Page title="Plugins" actions={undo}>
      <Card title="Installed" actions={plugins.length > 0 && <UpdateNote answer={updates} />}>
        <ul className="list">
          {plugins.map(({ name, kind, version, description }) => {
            const latest = updates.data?.outdated.find((one) => one.name === name)?.latest
            return (
              <li key={name}>
                <div className="grow">
                  <strong>{shortName(name)}</strong>{' '}
                  <span className="tag">{version ?? 'not installed'}</span>{' '}
                  {latest && (
                    <span className="tag info">
                      {latest === version ? 'another build' : latest} is available
                    </span>
                  )}
                  <p className="muted">{description}</p>
                </div>
                {latest && <ChangeButton label="Upgrade" command="upgrade" name={name} />}
                {kind === 'plugin' && (
                  <ChangeButton label="Configure" command="invoke" name={name} />
                )}
                {kind === 'plugin' && <ChangeButton label="Remove" command="remove" name={name} />}
              </li>
            )
          })}
          {plugins.length === 0 && <li className="muted">This project has no plugins yet.</li>}
        </ul>
      </Card>
      <PluginSearch installed={plugins.map(({ name }) => name)} />
    </Page>
  )
}
