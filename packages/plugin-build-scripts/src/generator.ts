import { editManifest } from '@tool/compat/generator'
import type { Generator } from '@tool/generator-api'
import { changeDependencies } from './generator/change-dependencies.ts'
import { moveScripts } from './generator/move-scripts.ts'
import { removeBuildScripts } from './generator/remove-build-scripts.ts'

/** Moves a project from build-scripts to the service. Of its files, only package.json is edited. */
const generator: Generator = (api) => {
  const editor = editManifest(api)
  moveScripts(editor)
  changeDependencies(editor)
  removeBuildScripts(editor)
}

export default generator
