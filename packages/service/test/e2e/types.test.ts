import { afterAll, expect, test } from 'vitest'
import { execa } from '../../../e2e/harness/libraries.js'
import { linkedProject, removeProjects } from '../../../e2e/harness/linked-project.ts'

afterAll(removeProjects)

test('the types accept a webpack 5 config and client imports, and refuse mistakes', async () => {
  const project = linkedProject({
    libraries: ['typescript'],
    files: {
      'tsconfig.json': {
        compilerOptions: {
          strict: true,
          skipLibCheck: true,
          noEmit: true,
          module: 'preserve',
          types: ['@tool/service/client'],
        },
      },
      'tool.config.ts': `
        import { defineConfig, PLUGIN, RULE } from '@tool/service'
        export default defineConfig({
          // @ts-expect-error
          outputDir: 1,
        })
        defineConfig({
          plugins: [(api) => {
            api.onHook('afterDevServer', ({ port }) => port.toFixed())
            // @ts-expect-error
            api.onHook('nope', () => {})
          }],
          chainWebpack(chain) {
            chain.plugin(PLUGIN.HTML).tap(([options]) => [{ ...options, title: 'x' }])
            chain.module.rule(RULE.SVG).type('asset/source').set('generator', {})
            chain.target(['web']).devtool('eval-cheap-module-source-map')
            chain.resolve.alias.set('a', false).set('b', 'c')
          },
        })`,
      'src/main.ts': `
        import './plain.css'
        import classes from './box.module.css'
        import logo from './logo.svg'
        export const texts: string[] = [classes.box, logo, import.meta.env.BASE_URL]
        export const maybe = [process.env.TOOL_APP_A, import.meta.env.TOOL_APP_A]
        // @ts-expect-error
        import.meta.env.SECRET`,
    },
  })
  const tsc = project.resolve('node_modules/typescript/bin/tsc')
  const result = await execa(process.execPath, [tsc], { cwd: project.root, reject: false })
  expect([result.exitCode, result.stdout]).toEqual([0, ''])
})
