import type { TaskRun } from '../../../src/protocol/state.ts'
import { AnsiText } from '../../parts/ansi-text.tsx'
import { Icon } from '../../parts/icon.tsx'
import { Card } from '../../parts/page.tsx'
import { SizeChart, totalSize } from './size-chart.tsx'

const LOOKS = {
  compiling: ['Compiling…', ''],
  compiled: ['Compiled', 'good'],
  failed: ['Failed', 'bad'],
} as const

export function CompilationCard({ run: { compilation, endedAt } }: { run: TaskRun }) {
  if (!compilation?.status || (endedAt && compilation.status === 'compiling')) return null
  const { status, url, milliseconds, errors = [], warnings = [], assets = [] } = compilation
  const [label, tone] = LOOKS[status]
  const figures = {
    Errors: errors.length,
    Warnings: warnings.length,
    Time: milliseconds === undefined ? '–' : `${(milliseconds / 1000).toFixed(2)} s`,
    Size: assets.length > 0 ? totalSize(assets) : '–',
  }
  const link = url && !endedAt && (
    <a className="button" href={url} target="_blank" rel="noreferrer">
      <Icon name="external" /> Open the app
    </a>
  )
  return (
    <Card title="Compilation" actions={link}>
      <div className="inset stack">
        <dl className="figures">
          <div>
            <dt>Status</dt>
            <dd className={tone} role="status">
              {label}
            </dd>
          </div>
          {Object.entries(figures).map(([name, value]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
        {[...errors, ...warnings].map((text, index) => (
          <pre
            key={index}
            className={`callout block ${index < errors.length ? 'error' : 'warning'}`}
          >
            <AnsiText text={text} />
          </pre>
        ))}
        {status !== 'failed' && assets.length > 0 && <SizeChart assets={assets} rows={8} />}
      </div>
    </Card>
  )
}
