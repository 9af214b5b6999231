import * as cases from './manager-settings-cases.ts'
import { describeTestedSet } from './tested-set-cases.ts'

describeTestedSet(['npm 11', 'npm 12', 'pnpm 10', 'pnpm 11'])
cases.describeOfficialScope(['npm 10', 'npm 12', 'pnpm 10', 'pnpm 11', 'Yarn 1', 'Yarn 4'])
cases.describeReleaseAge(['npm 11', 'pnpm 10', 'pnpm 11', 'Yarn 4'])
cases.describePnpmWorkspace(['pnpm 11'])
