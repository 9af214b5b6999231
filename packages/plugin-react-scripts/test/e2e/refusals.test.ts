import { afterAll } from 'vitest'
import { removeProjects } from '../../../e2e/harness/linked-project.ts'
import { testRefusals } from '../../../e2e/harness/refusal-tests.ts'
import { adoptedProject } from './react-scripts-project.ts'

afterAll(removeProjects)

testRefusals(adoptedProject, [
  ['react', 'webpack', { '.env': 'BUILD_PATH=.' }, 'it holds the project'],
  ['react', 'rspack', { '.env': 'BUILD_PATH=public' }, "public/ is the project's own"],
])
