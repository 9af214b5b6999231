import type { ReactNode } from 'react'
import { ProblemBox } from '../parts/states.tsx'
import { useServer } from '../server/connection.ts'
import { act } from './notices.tsx'

function Offer(props: { label: string; onAccept: () => void; children: ReactNode }) {
  return (
    <div className="callout info">
      <p>{props.children}</p>
      <button type="button" onClick={props.onAccept}>
        {props.label}
      </button>
    </div>
  )
}

/** What needs attention in the open project, above every view. */
export function Banners() {
  const { project, projectProblem, extensions } = useServer()
  const { problems = [], suggestions = [], progress = [] } = extensions ?? {}
  const isBare = project?.dependencies.length && project.dependencies.every(({ dir }) => !dir)
  return (
    <div className="banners">
      {projectProblem && <ProblemBox problem={projectProblem} />}
      {problems.map((problem, index) => (
        <ProblemBox key={index} problem={problem}>
          <button type="button" onClick={() => act('plugins.reload', {})}>
            Reload plugins
          </button>
        </ProblemBox>
      ))}
      {project?.adoptable ? (
        <Offer label="Adopt" onAccept={() => act('project.run', { command: 'adopt' })}>
          This is a {project.adoptable} project. It can move to tool with no source file edited.
        </Offer>
      ) : isBare ? (
        <Offer label="Install" onAccept={() => act('project.run', { command: 'install' })}>
          The dependencies of this project are not installed.
        </Offer>
      ) : null}
      {suggestions.map(({ id, label, message }) => (
        <Offer key={id} label={label} onAccept={() => act('suggestions.accept', { id })}>
          {message ?? 'A plugin suggests:'}
        </Offer>
      ))}
      {progress.map(({ status, progress: value }, index) => (
        <label key={index} className="callout">
          {status}
          <progress value={value} />
        </label>
      ))}
    </div>
  )
}
