import { useState } from 'react'
import { Icon } from '../../parts/icon.tsx'
import { Card } from '../../parts/page.tsx'
import { Awaited, Loading } from '../../parts/states.tsx'
import { useCall } from '../../server/use-call.ts'
import { WhyDialog } from './why-dialog.tsx'

type Mode = 'development' | 'production'

const entriesOf = (value: unknown): [string, unknown][] =>
  typeof value === 'object' && value !== null ? Object.entries(value) : []

function summary(value: unknown): string {
  const entries = entriesOf(value)
  if (entries.length === 0) return JSON.stringify(value)
  if (Array.isArray(value)) return `${entries.length} ${entries.length === 1 ? 'item' : 'items'}`
  const { name, test, loader } = value as Record<string, unknown>
  const telling = [name, test, loader].find((one) => typeof one === 'string')
  return telling ?? entries.map(([key]) => key).join(', ')
}

interface BranchProps {
  value: unknown
  keys: string[]
  /** How many of the keys lead to a task's config. */
  depth: number
  onWhy: (keys: string[]) => void
}

function Leaf({ name, ...branch }: BranchProps & { name: string }) {
  const { value, keys, depth, onWhy } = branch
  const [isOpen, setOpen] = useState(false)
  const hasChildren = entriesOf(value).length > 0
  return (
    <li>
      <div className="row nowrap">
        {hasChildren ? (
          <button
            type="button"
            className="quiet key"
            aria-expanded={isOpen}
            onClick={() => setOpen(!isOpen)}
          >
            <Icon name="right" /> {name}
          </button>
        ) : (
          <span className="key">{name}</span>
        )}
        <span className={`grow clip ${hasChildren ? 'muted' : 'value'}`} title={summary(value)}>
          {summary(value)}
        </span>
        {keys.length > depth && (
          <button
            type="button"
            className="quiet why"
            aria-label={`Why ${keys.join('.')}?`}
            onClick={() => onWhy(keys)}
          >
            Why?
          </button>
        )}
      </div>
      {isOpen && <Branch {...branch} />}
    </li>
  )
}

function Branch({ value, keys, ...rest }: BranchProps) {
  // A plugin is shown by its name and path, but only its arguments are part of the config.
  const isPlugin =
    entriesOf(value)
      .map(([key]) => key)
      .join() === 'name,plugin,args'
  return (
    <ul className="tree">
      {entriesOf(value).map(([name, item]) => (
        <Leaf
          key={name}
          {...rest}
          name={name}
          value={item}
          keys={isPlugin && name !== 'args' ? keys : [...keys, name]}
        />
      ))}
    </ul>
  )
}

export function ResolvedConfig() {
  const [mode, setMode] = useState<Mode>('development')
  const [asked, setAsked] = useState<string[]>()
  const answer = useCall('configs.inspect', { mode })
  // With several tasks, the document has one config for each.
  const depth = entriesOf(answer.data).every(([, item]) =>
    entriesOf(item).some(([key]) => key === 'output'),
  )
    ? 1
    : 0
  const modes = (
    <select aria-label="Mode" value={mode} onChange={({ target }) => setMode(target.value as Mode)}>
      <option>development</option>
      <option>production</option>
    </select>
  )
  return (
    <Card title="Resolved config" actions={modes}>
      <div className="inset">
        <Awaited answer={answer} what="Resolving the config">
          {(data) =>
            answer.isLoading ? (
              <Loading what="Resolving the config" />
            ) : (
              <Branch value={data} keys={[]} depth={depth} onWhy={setAsked} />
            )
          }
        </Awaited>
      </div>
      {asked && (
        <WhyDialog
          mode={mode}
          path={asked.slice(depth).join('.')}
          task={asked[depth - 1]}
          onClose={() => setAsked(undefined)}
        />
      )}
    </Card>
  )
}
