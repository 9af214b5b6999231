import type { Generator } from '@tool/generator-api'
import { changeDependencies } from './generator/change-dependencies.ts'
import { provideTypes } from './generator/provide-types.ts'
import { readProject } from './generator/read-project.ts'
import { reportLimits } from './generator/report-limits.ts'
import { refuseWrappers, rewriteScripts } from './generator/rewrite-scripts.ts'

export const requires: string[] = ['react']

/** Moves a project from react-scripts to the service. It edits no file but package.json. */
const generator: Generator = (api) => {
  const project = readProject(api)
  refuseWrappers(project)
  rewriteScripts(api, project)
  changeDependencies(api, project)
  provideTypes(api, project)
  reportLimits(api, project)
}

export default generator
