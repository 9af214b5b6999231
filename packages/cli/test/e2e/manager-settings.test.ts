import * as cases from './manager-settings-cases.ts'

// The slow suite has the other managers.
cases.describeOfficialScope(['pnpm 12', 'Bun'])
cases.describeReleaseAge(['npm 12', 'pnpm 12', 'Bun'])
cases.describePnpmWorkspace(['pnpm 12'])
cases.describeNpmSources()
