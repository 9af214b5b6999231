import { CONTENDERS } from '../contenders.js'

const PANELS = [
  ['cold', 'Cold build'],
  ['start', 'Dev start to rendered page'],
]
const [PANEL_WIDTH, PANEL_HEIGHT, LABEL, BAR, ROW] = [400, 160, 105, 225, 22]

function drawPanel({ median }, measure, title, framework) {
  const bars = Object.entries(CONTENDERS)
    .map(([tool, { name, features }]) => ({
      name,
      isOurs: features !== undefined,
      value: median(measure, { framework, size: 1000, tool }),
    }))
    .filter(({ value }) => Number.isFinite(value))
    .sort((a, b) => a.value - b.value)
  const rows = bars.map(({ name, isOurs, value }, n) => {
    const width = Math.round((value / bars.at(-1).value) * BAR)
    const y = 46 + n * ROW
    return `<text x="${LABEL}" y="${y}" text-anchor="end">${name}</text><rect x="${LABEL + 8}" y="${y - 12}" width="${width}" height="16" rx="2" fill="${isOurs ? '#2563eb' : '#a3adba'}"/><text x="${LABEL + width + 14}" y="${y}">${value.toFixed(1)} s</text>`
  })
  const heading = `${title}, ${framework === 'vue' ? 'Vue' : 'React'}`
  return [`<text x="16" y="22" font-weight="600">${heading}</text>`, ...rows].join('\n')
}

/** A bar chart of the times at 1,000 components, as SVG. */
export function drawChart(samples) {
  const panels = PANELS.flatMap(([measure, title], row) =>
    ['react', 'vue'].map(
      (framework, column) =>
        `<g transform="translate(${column * PANEL_WIDTH} ${row * PANEL_HEIGHT})">\n${drawPanel(samples, measure, title, framework)}\n</g>`,
    ),
  )
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${2 * PANEL_WIDTH} ${2 * PANEL_HEIGHT}" font-family="system-ui, sans-serif" font-size="13" fill="#1f2937">
<rect width="100%" height="100%" rx="6" fill="#fff"/>
${panels.join('\n')}
</svg>
`
}
