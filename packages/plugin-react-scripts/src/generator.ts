import type { Generator } from '@tool/generator-api'
import { changeDependencies } from './generator/change-dependencies.ts'
import { moveScripts } from './generator/move-scripts.ts'
import { provideTypes } from './generator/provide-types.ts'
import { readProject } from './generator/read-project.ts'
import { reportLimits } from './generator/report-limits.ts'

/** The React plugin is added first. */
export const requires: string[] = ['react']

/** Moves a project from react-scripts to the service. Of its files, only package.json is edited. */
const generator: Generator = (api) => {
  const project = readProject(api)
  moveScripts(project)
  changeDependencies(project)
  provideTypes(project)
  reportLimits(project)
}

export default generator
