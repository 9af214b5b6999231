import { findText, type Project } from './read-project.ts'

const NAME = '@types/react-scripts'
const FOLDER = 'types/react-scripts'

/**
 * TypeScript looks for `/// <reference types="react-scripts" />` by that name in node_modules, so
 * a small local package has to carry it.
 */
export function provideTypes(project: Project): void {
  const { api } = project
  const { tree } = api
  const isListed = /"types"\s*:\s*\[[^\]]*"react-scripts"/.test(tree.read('tsconfig.json') ?? '')
  const isUsed = isListed || findText(project, /<reference\s+types=["']react-scripts["']/)
  if (!isUsed || project.declared[NAME]) return
  const manifest = { name: NAME, version: '5.0.0', private: true, types: 'index.d.ts' }
  tree.write(`${FOLDER}/package.json`, `${JSON.stringify(manifest, null, 2)}\n`)
  tree.write(`${FOLDER}/index.d.ts`, `/// <reference types="${api.id}/client" />\n`)
  api.extendPackage({ devDependencies: { [NAME]: `file:./${FOLDER}` } })
  api.exitLog(
    `Added ${FOLDER}/, so that the reference to react-scripts' types still resolves.`,
    'info',
  )
}
