import type { Compilation } from '../../../src/protocol/state.ts'

const formatSize = (bytes: number): string =>
  bytes < 1000
    ? `${bytes} B`
    : bytes < 1e6
      ? `${(bytes / 1e3).toFixed(1)} kB`
      : `${(bytes / 1e6).toFixed(2)} MB`

export const totalSize = (assets: { size: number }[]): string =>
  formatSize(assets.reduce((sum, { size }) => sum + size, 0))

const kindOf = (name: string): string =>
  /\.m?js$/.test(name) ? 'script' : name.endsWith('.css') ? 'style' : 'other'

export function SizeChart({ assets = [], rows }: Pick<Compilation, 'assets'> & { rows: number }) {
  const largest = Math.max(1, ...assets.map(({ size }) => size))
  const rest = assets.slice(rows)
  return (
    <table className="chart" aria-label="Bundle sizes">
      <tbody>
        {assets.slice(0, rows).map(({ name, size }, index) => (
          <tr key={index}>
            <th scope="row" className="mono clip" title={name}>
              {name}
            </th>
            <td>
              <div
                className={`bar ${kindOf(name)}`}
                style={{ width: `${(size / largest) * 100}%` }}
              />
            </td>
            <td>{formatSize(size)}</td>
          </tr>
        ))}
        {rest.length > 0 && (
          <tr className="muted">
            <th scope="row">{rest.length} more</th>
            <td />
            <td>{totalSize(rest)}</td>
          </tr>
        )}
      </tbody>
    </table>
  )
}
