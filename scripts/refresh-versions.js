import { setUp } from './setup/set-up.js'

// A few days leave time for a broken release to be mended, and pass the package managers' own waits.
const SETTLING_DAYS = 3

const [given] = process.argv.slice(2)
const time = given ? Date.parse(given) : Date.now() - SETTLING_DAYS * 86_400_000
if (!(time <= Date.now())) {
  console.error(`"${given}" is not a date in the past. Give one such as 2026-01-31, or none.`)
  process.exit(2)
}

await setUp()
// It imports packages that are only there after the install.
const { writeTestedSet } = await import('./versions/write-tested-set.js')
await writeTestedSet(new Date(time).toISOString().slice(0, 10))
console.error(
  'Wrote the tested set. Run "npm test" and "npm run test:matrix" before you commit it.',
)
