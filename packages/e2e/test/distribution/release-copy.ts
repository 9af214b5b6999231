import fs from 'node:fs'
import path from 'node:path'
import { listPackages } from '../../../../scripts/setup/workspace.js'
import { useManager } from '../../harness/managers.js'
import { checkout } from '../../harness/sandbox.js'

function copyBuiltWorkspace(to) {
  const copy = (file) =>
    fs.cpSync(path.join(checkout, file), path.join(to, file), {
      recursive: true,
      filter: (source) => path.basename(source) !== 'node_modules',
    })
  ;['package.json', 'pnpm-workspace.yaml', 'LICENSE', '.changeset/config.json'].forEach(copy)
  fs.symlinkSync(path.join(checkout, 'node_modules'), path.join(to, 'node_modules'), 'junction')
  for (const { folder } of listPackages()) {
    copy(`packages/${folder}`)
    // pnpm reads the version behind a `workspace:` range from there.
    const modules = path.join(to, 'packages', folder, 'node_modules')
    fs.mkdirSync(modules)
    fs.symlinkSync(path.join(to, 'packages'), path.join(modules, '@tool'), 'junction')
  }
}

/** A copy of the built workspace, in which a test releases to its own registry as a maintainer would. */
export async function createReleaseCopy(sandbox, registry) {
  const cwd = sandbox.at('workspace')
  copyBuiltWorkspace(cwd)
  await sandbox.run('git', ['init'], { cwd })
  // None of this machine's npm settings apply, so nothing can go to another registry.
  const unset = Object.keys(sandbox.env).filter((name) => /^npm_config_/i.test(name))
  sandbox.write('publish.npmrc', `registry=${registry.url}\n${registry.npmrc}`)
  const env = {
    ...Object.fromEntries(unset.map((name) => [name, undefined])),
    ...useManager(sandbox, 'pnpm').env,
    npm_config_userconfig: sandbox.at('publish.npmrc'),
    npm_config_registry: registry.url,
  }
  const changeset = (...args) =>
    sandbox.run(process.execPath, ['node_modules/@changesets/cli/bin.js', ...args], { cwd, env })
  return {
    publish: () => changeset('publish', '--no-git-tag'),
    /** Quicker, as it does not ask the registry about every package. */
    async publishOnly(...folders) {
      for (const folder of folders) {
        const options = { cwd: path.join(cwd, 'packages', folder), env }
        await sandbox.run('pnpm', ['publish', '--no-git-checks'], options)
      }
    },
    edit(file, change) {
      sandbox.write(path.join(cwd, file), change(sandbox.read(path.join(cwd, file))))
    },
    async version(name, bump) {
      const text = `---\n'${name}': ${bump}\n---\n\nA change.\n`
      sandbox.write(path.join(cwd, '.changeset/change.md'), text)
      await changeset('version')
    },
  }
}
