import { useState } from 'react'
import type { Extensions, FieldValues } from '../../../src/protocol/state.ts'
import { Fields, valuesOf } from '../../parts/field-input.tsx'
import { Icon } from '../../parts/icon.tsx'
import { Card, Page } from '../../parts/page.tsx'
import { Awaited, Empty, Loading } from '../../parts/states.tsx'
import { linkTo } from '../../routing/route.ts'
import { useServer } from '../../server/connection.ts'
import { useCall } from '../../server/use-call.ts'
import { act } from '../../shell/notices.tsx'
import { CompilationCard } from './compilation-card.tsx'
import { TaskLog } from './task-log.tsx'
import { TaskStatus, useRun } from './task-status.tsx'

export function RunButton({
  name,
  values,
  primary,
}: {
  name: string
  values?: FieldValues
  primary?: boolean
}) {
  const run = useRun(name)
  const isRunning = run !== undefined && !run.endedAt
  const label = isRunning ? 'Stop' : 'Run'
  return (
    <button
      type="button"
      className={primary && !isRunning ? 'primary' : undefined}
      aria-label={`${label} ${name}`}
      onClick={() => (isRunning ? act('tasks.stop', { name }) : act('tasks.run', { name, values }))}
    >
      <Icon name={isRunning ? 'stop' : 'play'} /> {label}
    </button>
  )
}

function TaskDetails({ name, command }: Extensions['tasks'][number]) {
  const [values, setValues] = useState<FieldValues>()
  const form = useCall('tasks.form', { name, values }, { delay: values ? 150 : 0 })
  const run = useRun(name)
  const actions = (
    <>
      <TaskStatus name={name} />
      <RunButton name={name} values={values} primary />
    </>
  )
  return (
    <div className="stack">
      <Card
        title={
          <>
            {name} <code className="muted">{command}</code>
          </>
        }
        actions={actions}
      >
        <Awaited answer={form} what="Loading the options">
          {({ fields }) =>
            fields.length > 0 && (
              <div className="inset columns">
                <Fields fields={fields} values={valuesOf(fields, values)} onChange={setValues} />
              </div>
            )
          }
        </Awaited>
      </Card>
      {run && <CompilationCard run={run} />}
      <TaskLog name={name} />
    </div>
  )
}

export function TasksView({ item }: { item?: string }) {
  const tasks = useServer().extensions?.tasks
  const task = tasks?.find(({ name }) => name === item) ?? tasks?.[0]
  return (
    <Page title="Tasks">
      {!tasks ? (
        <Loading what="Loading the tasks" />
      ) : !task ? (
        <Empty icon="tasks" title="No tasks">
          <p>Each script in package.json shows up here.</p>
        </Empty>
      ) : (
        <div className="split">
          <nav aria-label="Tasks">
            {tasks.map(({ name, command, description }) => (
              <a
                key={name}
                href={linkTo('tasks', name)}
                aria-current={name === task.name ? 'page' : undefined}
              >
                <span className="row nowrap">
                  <strong className="grow clip">{name}</strong>
                  <TaskStatus name={name} />
                </span>
                <small className="clip">{description ?? command}</small>
              </a>
            ))}
          </nav>
          <TaskDetails key={task.name} {...task} />
        </div>
      )}
    </Page>
  )
}
