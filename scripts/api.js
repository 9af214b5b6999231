import { setUp } from './setup/set-up.js'

await setUp()
// These import TypeScript, which is only there after the install.
const { syncReports } = await import('./api/sync-reports.js')
const { syncErrorPage } = await import('./api/sync-error-page.js')

const isCheck = process.argv.includes('--check')
const errorPage = await syncErrorPage({ update: !isCheck })
const stale = [...(await syncReports({ update: !isCheck })), ...errorPage.stale]

for (const file of stale) console.error(isCheck ? `${file} is stale.` : `Wrote ${file}`)
if (isCheck && stale.length > 0) {
  console.error('Run "npm run api", and review the change: released names must keep working.')
  process.exitCode = 1
}
for (const mismatch of errorPage.mismatches) console.error(mismatch)
if (errorPage.mismatches.length > 0) process.exitCode = 1
