const MAX_LINES = 1500
const OPEN_FILES = 8
const KINDS: Record<string, string> = { '+': 'added', '-': 'removed', '@': 'hunk' }

function FileDiff({ path, diff, open }: { path: string; diff: string; open: boolean }) {
  const all = diff.replace(/\n$/, '').split('\n')
  const lines = all.slice(
    Math.max(
      all.findIndex((line) => line.startsWith('@@')),
      0,
    ),
  )
  const count = (mark: string): number => lines.filter((line) => line.startsWith(mark)).length
  return (
    <details className="diff" open={open}>
      <summary>
        <span className="mono grow">{path}</span>
        <span className="good">+{count('+')}</span>
        <span className="bad">−{count('-')}</span>
      </summary>
      <pre>
        {lines.slice(0, MAX_LINES).map((line, index) => (
          <div key={index} className={KINDS[line.charAt(0)]}>
            {line}
          </div>
        ))}
        {lines.length > MAX_LINES && (
          <div className="hunk">{lines.length - MAX_LINES} more lines</div>
        )}
      </pre>
    </details>
  )
}

export const DiffView = ({ diffs }: { diffs: { path: string; diff: string }[] }) =>
  diffs.map((file, index) => <FileDiff key={file.path} {...file} open={index < OPEN_FILES} />)
