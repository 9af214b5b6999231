import type { Dependency, OutdatedResult } from '@tool/cli'
import { useState } from 'react'
import { Card, Page } from '../../parts/page.tsx'
import { Empty } from '../../parts/states.tsx'
import { UpdateNote } from '../../parts/update-note.tsx'
import { useServer } from '../../server/connection.ts'
import { useCall } from '../../server/use-call.ts'
import { act } from '../../shell/notices.tsx'

function AddForm() {
  const [spec, setSpec] = useState('')
  const [dev, setDev] = useState(false)
  function submit(): void {
    act('dependencies.add', { spec: spec.trim(), dev })
    setSpec('')
  }
  return (
    <form className="row" onSubmit={(event) => (event.preventDefault(), submit())}>
      <input
        className="grow"
        type="text"
        aria-label="Package to add"
        placeholder="A package, such as dayjs or dayjs@^1.11"
        spellCheck={false}
        value={spec}
        onChange={({ target }) => setSpec(target.value)}
      />
      <label className="row">
        <input type="checkbox" checked={dev} onChange={() => setDev(!dev)} /> For development only
      </label>
      <button type="submit" className="primary" disabled={!spec.trim()}>
        Add
      </button>
    </form>
  )
}

function Row({ item, updates }: { item: Dependency; updates?: OutdatedResult }) {
  const { name, range, dev, version, description } = item
  const latest = updates?.outdated.find((one) => one.name === name)?.latest
  return (
    <li>
      <div className="grow">
        <strong>{name}</strong>{' '}
        <span className={version ? 'tag' : 'tag warning'}>{version ?? 'not installed'}</span>
        <p className="muted clip">{description}</p>
      </div>
      <span className="muted mono clip range" title="The range in package.json">
        {range}
      </span>
      {latest && (
        <button
          type="button"
          aria-label={`Update ${name} to ${latest}`}
          onClick={() => act('dependencies.add', { spec: `${name}@^${latest}`, dev })}
        >
          Update to {latest}
        </button>
      )}
      <button
        type="button"
        className="quiet"
        aria-label={`Remove ${name}`}
        onClick={() => act('dependencies.remove', { name })}
      >
        Remove
      </button>
    </li>
  )
}

export function DependenciesView() {
  const libraries = useServer().project?.dependencies.filter(({ kind }) => kind === 'library') ?? []
  const updates = useCall('dependencies.outdated', {}, { version: libraries })
  const groups = [
    { title: 'For the app', items: libraries.filter(({ dev }) => !dev) },
    { title: 'For development', items: libraries.filter(({ dev }) => dev) },
  ].filter(({ items }) => items.length > 0)
  return (
    <Page title="Dependencies" actions={libraries.length > 0 && <UpdateNote answer={updates} />}>
      <AddForm />
      {groups.map(({ title, items }) => (
        <Card key={title} title={title}>
          <ul className="list">
            {items.map((item) => (
              <Row key={item.name} item={item} updates={updates.data} />
            ))}
          </ul>
        </Card>
      ))}
      {groups.length === 0 && (
        <Empty icon="dependencies" title="No libraries yet">
          <p>Plugins have a view of their own.</p>
        </Empty>
      )}
    </Page>
  )
}
