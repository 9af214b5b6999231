import { useState } from 'react'
import { Card } from '../../parts/page.tsx'
import { Awaited, Loading } from '../../parts/states.tsx'
import { useCall } from '../../server/use-call.ts'
import { act } from '../../shell/notices.tsx'
import { shortName } from './short-name.ts'

export function PluginSearch({ installed }: { installed: string[] }) {
  const [typed, setTyped] = useState('')
  const query = typed.trim()
  const isPlace = /[/\\:]/.test(query)
  const found = useCall(
    'plugins.search',
    { query: isPlace ? '' : query },
    { delay: query ? 400 : 0 },
  )
  const add = (name: string): void => act('plugins.change', { command: 'add', name })
  return (
    <Card title="Add a plugin">
      <form className="row nowrap inset" onSubmit={(event) => event.preventDefault()}>
        <input
          className="grow"
          type="search"
          aria-label="Search for plugins"
          placeholder="Search, or give a full name, folder, tarball or git URL"
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        <button type="button" disabled={!query} onClick={() => add(query)}>
          Add as typed
        </button>
      </form>
      <Awaited answer={found} what="Searching">
        {({ plugins, failure }) => {
          if (found.isLoading) return <Loading what="Searching" />
          const others = plugins.filter(({ name }) => !installed.includes(name))
          return (
            <ul className="list">
              {others.map(({ name, description, official, version }) => (
                <li key={name}>
                  <div className="grow">
                    <strong>{shortName(name)}</strong>{' '}
                    <span className={official ? 'tag info' : 'tag'}>
                      {official ? 'official' : version}
                    </span>
                    <p className="muted">{description}</p>
                  </div>
                  <button
                    type="button"
                    aria-label={`Add ${shortName(name)}`}
                    onClick={() => add(name)}
                  >
                    Add
                  </button>
                </li>
              ))}
              {others.length === 0 && <li className="muted">No further plugin matches.</li>}
              {failure && (
                <li className="muted" title={failure}>
                  The registry could not be searched, so only official plugins are listed.
                </li>
              )}
            </ul>
          )
        }}
      </Awaited>
    </Card>
  )
}
