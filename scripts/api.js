import { setUp } from './setup/set-up.js'

await setUp()
// It imports TypeScript, which is only there after the install.
const { syncReports } = await import('./api/sync-reports.js')
const isCheck = process.argv.includes('--check')
const stale = await syncReports({ update: !isCheck })
for (const file of stale) console.error(isCheck ? `${file} is stale.` : `Wrote ${file}`)
if (isCheck && stale.length > 0) {
  console.error('Run "npm run api", and review the change: released names must keep working.')
  process.exitCode = 1
}
