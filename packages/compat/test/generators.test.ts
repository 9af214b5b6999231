import { describe, expect, test } from 'vitest'
import { createProject } from '../../test-utils/src/index.ts'

describe.each([
  ['vue-cli', '@vue/cli-service', 'vue-cli-service'],
  ['react-scripts', 'react-scripts', 'react-scripts'],
  ['build-scripts', 'build-scripts', 'build-scripts'],
])('the generator of %s', (name, old, bin) => {
  async function adopt(manifest: string) {
    const project = createProject({ files: { 'package.json': manifest } })
    const { messages } = await project.add(new URL(`../../plugin-${name}`, import.meta.url))
    return { project, said: messages.join('\n') }
  }

  test('reads a package.json with a comment and a trailing comma, and rewrites its hooks', async () => {
    const { project } = await adopt(`{
  // Ours
  "scripts": { "build": "${bin} build", },
  "husky": { "hooks": { "pre-push": "${bin} test" } },
  "devDependencies": { "${old}": "5.0.0" }
}`)
    expect(project.files['package.json']).toContain('// Ours')
    expect(project.pkg).toMatchObject({
      scripts: { build: 'tool-service build' },
      husky: { hooks: { 'pre-push': 'tool-service test' } },
    })
  })

  test('keeps node-sass for a script that runs it, and says so', async () => {
    const devDependencies = { [old]: '5.0.0', 'node-sass': '^4.0.0' }
    const { project, said } = await adopt(
      JSON.stringify({ scripts: { css: 'node-sass a.scss' }, devDependencies }),
    )
    expect(project.pkg.devDependencies).toHaveProperty('node-sass')
    expect(said).toContain('A script runs node-sass')
  })
})
