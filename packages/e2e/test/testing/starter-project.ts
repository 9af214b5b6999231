import { linkedProject } from '../../harness/linked-project.ts'
import { created } from '../frameworks/memory-project.ts'

/** The files that `create` writes for these plugins, linked to the workspace's packages. */
export async function starterProject(plugins, { files, ...setup }) {
  const { 'package.json': manifest, ...sources } = (await created(plugins)).sources()
  const { scripts } = JSON.parse(manifest)
  return linkedProject({
    plugins,
    manifest: { scripts },
    files: { ...sources, ...files },
    ...setup,
  })
}
