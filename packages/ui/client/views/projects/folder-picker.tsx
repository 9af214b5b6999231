import { useId, useRef } from 'react'
import type { Folder } from '../../../src/protocol/calls.ts'
import { Icon, IconButton } from '../../parts/icon.tsx'
import { Awaited } from '../../parts/states.tsx'
import type { Answer } from '../../server/use-call.ts'

interface Props {
  label: string
  path: string
  listing: Answer<Folder>
  onChange: (path: string) => void
}

export function FolderPicker({ label, path, listing, onChange }: Props) {
  const id = useId()
  const list = useRef<HTMLDivElement>(null)
  const parent = listing.data?.parent
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <div className="row nowrap">
        <IconButton
          icon="up"
          label="Parent folder"
          disabled={!parent}
          onClick={() => onChange(parent ?? path)}
        />
        <input
          id={id}
          className="grow mono"
          type="text"
          spellCheck={false}
          value={path}
          onChange={({ target }) => onChange(target.value)}
        />
      </div>
      <div className="folders" ref={list} tabIndex={-1}>
        <Awaited answer={listing} what="Reading the folder">
          {({ folders }) =>
            folders.length === 0 ? (
              <p className="muted">No folders in here.</p>
            ) : (
              folders.map((folder) => (
                <button
                  key={folder.name}
                  type="button"
                  className="quiet"
                  // The button is about to go, and would take the focus with it.
                  onClick={() => (list.current?.focus(), onChange(folder.path))}
                >
                  <Icon name="folder" />
                  <span className="grow clip">{folder.name}</span>
                  {folder.isProject && <span className="tag">project</span>}
                </button>
              ))
            )
          }
        </Awaited>
      </div>
    </div>
  )
}
