import { describe, expect, test } from 'vitest'
import { createProject } from '../../test-utils/src/index.ts'

const PLUGIN = new URL('..', import.meta.url)

async function adopt(manifest: object, sources: Record<string, string> = {}, engine = 'rspack') {
  const pkg = { dependencies: { react: '^18.2.0', 'react-scripts': '5.0.1' }, ...manifest }
  const files = {
    'package.json': `${JSON.stringify(pkg, null, 2)}\n`,
    'src/index.js': '',
    ...sources,
  }
  const plugins = { '@tool/plugin-react': '1.0.0', [`@tool/plugin-${engine}`]: '1.0.0' }
  const project = createProject({ files, plugins })
  const before = { ...project.files }
  const { messages } = await project.add(PLUGIN)
  const added = Object.keys(project.pkg.devDependencies ?? {}).filter(
    (name) => !name.startsWith('@tool/'),
  )
  return { project, before, added, said: JSON.stringify(messages) }
}

describe('the generator', () => {
  test('adds nothing that a plain project does not use', async () => {
    const { project, added } = await adopt({
      scripts: { build: 'react-scripts build', eject: 'react-scripts eject' },
    })
    expect(project.pkg.scripts).toEqual({ build: 'tool-service build' })
    expect(project.pkg.dependencies).toEqual({ react: '^18.2.0' })
    expect(added).toEqual([])
  })

  test('adds inline loaders, and keeps an old ajv away from the dev server', async () => {
    const { added } = await adopt(
      { dependencies: { ajv: '^6.12.0', 'react-scripts': '5.0.1' } },
      { 'src/index.js': "import a from '!!file-loader?name=x!@svgr/webpack!./a.svg'" },
      'babel',
    )
    expect(added).toEqual([
      '@svgr/webpack',
      'ajv-keywords',
      'file-loader',
      'webpack',
      'webpack-dev-server',
    ])
  })

  test('supplies what an old project had through react-scripts, once, and takes it back', async () => {
    const { project, before, added, said } = await adopt(
      {
        dependencies: { react: '^16.8.0', 'react-scripts': '^3.0.1', 'node-sass': '^4.12.0' },
        eslintConfig: { extends: 'react-app' },
        'lint-staged': { '*.js': ['react-scripts test --findRelatedTests'] },
      },
      {
        'src/index.js':
          "import 'react-app-polyfill/ie11'\nimport './a.scss'\nimport raw from 'raw.macro'\nserviceWorker.register()",
        'src/a.test.js': '',
        'src/setupProxy.js': "const proxy = require('http-proxy-middleware')",
        'src/react-app-env.d.ts': '/// <reference types="react-scripts" />',
        'tailwind.config.js': '',
        Dockerfile: 'RUN npx react-scripts build',
      },
      'babel',
    )
    expect(added.sort().join(' ')).toBe(
      '@babel/core @types/react-scripts ajv babel-plugin-macros babel-preset-react-app eslint eslint-config-react-app http-proxy-middleware jest jest-watch-typeahead node-libs-browser react-app-polyfill sass sass-loader tailwindcss typescript webpack webpack-dev-server',
    )
    expect(project.pkg).toMatchObject({
      devDependencies: { 'http-proxy-middleware': '^0.19.2' },
      'lint-staged': { '*.js': ['tool-service test --findRelatedTests'] },
    })
    expect(project.pkg.dependencies).toEqual({ react: '^16.8.0' })
    expect(said).toMatch(/Dockerfile names.*Replaced node-sass.*service-worker\.js is no longer/)
    expect((await project.add(PLUGIN)).changed).toEqual([])
    await project.remove(PLUGIN)
    expect(project.files).toEqual(before)
  })

  test.each(['craco', 'react-app-rewired'])('refuses a project that runs %s', async (wrapper) => {
    await expect(adopt({ scripts: { build: `CI=false ${wrapper} build` } })).rejects.toThrow(
      `runs ${wrapper}, whose overrides`,
    )
  })
})
