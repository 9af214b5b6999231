import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { nodeEnv } from '../src/config/load-options.ts'
import { openProject } from '../src/open-project.ts'
import { devServerOptions } from '../src/serve/dev-server-options.ts'
import { preprocessorOptions, withLiteralRoot } from '../src/finalize/finalize-styles.ts'
import { spellOutLoaders, type Rule } from '../src/finalize/rules.ts'
import { finalizeAssets } from '../src/finalize/finalize-config.ts'
import type { VueProject } from '../src/vue-project.ts'

function project() {
  const warnings: string[] = []
  const api = { context: { command: 'serve', args: {}, root: '/app' } }
  const warn = (text: string) => warnings.push(text)
  return { vue: { api, warn } as unknown as VueProject, warnings }
}

function folderWith(versions: Record<string, string>): string {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), 'tool-unit-'))
  onTestFinished(() => fs.rmSync(root, { recursive: true }))
  for (const [name, version] of Object.entries(versions)) {
    const dir = path.join(root, 'node_modules', name)
    fs.mkdirSync(dir, { recursive: true })
    fs.writeFileSync(path.join(dir, 'package.json'), JSON.stringify({ name, version }))
  }
  return root
}

test('NODE_ENV follows Vue CLI only in an adopted project', () => {
  const pkg = { vueCli: { version: 4 } }
  expect(nodeEnv({ mode: 'staging', pkg })).toBe('development')
  expect(nodeEnv({ mode: 'test', given: 'production', pkg })).toBe('production')
  expect(nodeEnv({ mode: 'staging', pkg: {} })).toBeUndefined()
})

test('url-loader in a query becomes an asset module', () => {
  const rule: Rule = { loader: 'cache-loader!url-loader?limit=10&name=a/[name].[hash:7].[ext]' }
  spellOutLoaders(rule)
  finalizeAssets(rule, project().vue)
  expect(rule).toEqual({
    use: [],
    type: 'asset',
    generator: { filename: 'a/[name].[contenthash:7][ext]' },
    parser: { dataUrlCondition: { maxSize: 10 } },
  })
})

test('the keys of the old dev server are translated, or reported', () => {
  const { vue, warnings } = project()
  const given = { overlay: true, hotOnly: true, public: 'shop.test:80', contentBase: 'mock' }
  expect(devServerOptions({ ...given, proxy: null, bonjour: true }, vue)).toMatchObject({
    client: { overlay: true },
    hot: 'only',
    allowedHosts: ['shop.test'],
    static: [{ directory: path.resolve('/app/mock') }],
  })
  expect(warnings).toEqual(['devServer.bonjour has no effect.'])
})

test('a proxy key is a regular expression, and the socket keeps its new path', () => {
  const proxy = { '/api|/auth': 'http://localhost:3000' }
  const client = { webSocketURL: { port: 443, pathname: '/ws' } }
  const options = devServerOptions({ proxy, client }, project().vue)
  const [{ context }] = options.proxy as [{ context: (path: string) => boolean }]
  expect(['/auth/in', '/v1/api', '/about'].filter(context)).toEqual(['/auth/in', '/v1/api'])
  expect(options.client).toEqual({ webSocketURL: { port: 443 } })
})

test.each([
  ['8.0.2', { prependData: '$a: 1;', sassOptions: { includePaths: ['lib'] } }],
  ['10.5.2', { additionalData: '$a: 1;', sassOptions: { includePaths: ['lib'] } }],
  ['16.0.5', { additionalData: '$a: 1;', sassOptions: { loadPaths: ['lib', expect.any(String)] } }],
])('the options of sass-loader 7 reach version %s', (version, expected) => {
  const root = folderWith({ 'sass-loader': version, sass: '1.60.0' })
  const given = { data: '$a: 1;', includePaths: ['lib'] }
  expect(preprocessorOptions('sass', given, root)).toMatchObject(expected)
})

test.each([true, { version: '4' }, { plugins: 'babel' }])('"vueCli": %j is refused', (vueCli) => {
  const api = { context: { root: '/app', pkg: { vueCli } } }
  expect(() => openProject(api as never, {} as never, {} as never)).toThrow(
    '"vueCli" in package.json',
  )
})

test.each([
  ['/plain (old)', 'src/*.scss', 'src/*.scss'],
  ['/my [1]/app', 'src/[ab].scss', '/my [[]1]/app/src/[ab].scss'],
  ['/my [1]/app', '/my [1]/kit/*.scss', '/my [[]1]/kit/*.scss'],
  ['C:\\my [1]', 'C:\\my [1]\\src\\a.scss', 'C:/my [[]1]/src/a.scss'],
])('below %s, the shared styles %s are found by %s', (root, pattern, expected) => {
  expect(withLiteralRoot(pattern, root, root.startsWith('C') ? path.win32 : path.posix)).toBe(
    expected,
  )
})
