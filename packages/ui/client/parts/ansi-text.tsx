import Anser from 'anser'
import { memo } from 'react'

// Titles, links and cursor movements: every escape sequence but colours.
// eslint-disable-next-line no-control-regex
const NOT_A_COLOUR = /\x1b\][^\x07\x1b]*(\x07|\x1b\\)|\x1b\[[\d;?]*[A-Za-ln-z]/g

/** Terminal output with its colours. Whatever else it holds stays text. */
export const AnsiText = memo(function AnsiText({ text }: { text: string }) {
  const lines = text.replace(NOT_A_COLOUR, '').split(/\r?\n/)
  // A progress bar draws its line again and again.
  const shown = lines.map((line) => line.slice(line.trimEnd().lastIndexOf('\r') + 1)).join('\n')
  const parts = Anser.ansiToJson(shown, { use_classes: true, remove_empty: true })
  return parts.map(({ content, fg, decorations }, index) => {
    const names = [fg?.replace('-bright', ''), ...decorations.map((name) => `ansi-${name}`)]
    return (
      <span key={index} className={names.filter(Boolean).join(' ') || undefined}>
        {content}
      </span>
    )
  })
})
