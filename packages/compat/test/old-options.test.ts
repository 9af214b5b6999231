import { expect, onTestFinished, test, vi } from 'vitest'
import {
  mergeConfig,
  portVariable,
  proxyPattern,
  translateTerser,
  upgradeWebpack4,
  warnOfExposure,
} from '../src/index.ts'

test("webpack 4's keys get their new names", () => {
  const config = {
    devtool: '#cheap-module-eval-source-map',
    output: { jsonpFunction: 'load', filename: '[name].[hash:8].js' },
    optimization: { namedChunks: true, splitChunks: { name: true, cacheGroups: { vendors: {} } } },
  }
  upgradeWebpack4(config)
  expect(config).toEqual({
    devtool: 'eval-cheap-module-source-map',
    output: { chunkLoadingGlobal: 'load', filename: '[name].[fullhash:8].js' },
    optimization: { splitChunks: { cacheGroups: { vendors: {}, defaultVendors: false } } },
  })
})

test("each of Terser's options reaches SWC, or is named", () => {
  const compress = { drop_console: ['log'], unsafe: true, warnings: false }
  const terserOptions = { compress, mangle: false, keep_fnames: true, output: { comments: /!/ } }
  expect(translateTerser({ parallel: true, include: 'a', terserOptions })).toEqual({
    options: {
      compress: { keep_fnames: true, drop_console: false, pure_funcs: ['console.log'] },
      mangle: false,
      format: {},
    },
    dropped: ['include', 'compress.unsafe', 'format.comments'],
  })
})

test("a merged config shares no plain data with the project's", () => {
  const extra = { list: [{ a: 2 }], kept: undefined, pattern: /a/ }
  const merged = mergeConfig({ list: [{ a: 1 }], kept: 1 }, extra)
  expect(merged).toEqual({ list: [{ a: 1 }, { a: 2 }], kept: 1, pattern: /a/ })
  expect(merged.list[1]).not.toBe(extra.list[0])
})

test.each([
  [{}, undefined, []],
  [{ host: 'localhost', allowedHosts: ['shop.test'] }, undefined, []],
  [{ host: '::1' }, undefined, []],
  [{ host: '0.0.0.0' }, 'localhost', []],
  [{ host: '0.0.0.0' }, undefined, ['devServer.host is 0.0.0.0, so other machines']],
  [{ host: 'laptop' }, undefined, ['HOST is laptop']],
  [{ allowedHosts: ['all', 'shop.test'] }, undefined, ['turns the host check off']],
])('%j with --host %s warns of %j', (options, flag, expected) => {
  vi.stubEnv('HOST', 'laptop')
  onTestFinished(() => void vi.unstubAllEnvs())
  const said: string[] = []
  warnOfExposure(options, flag, (text) => said.push(text))
  expect(said).toEqual(expected.map((text): unknown => expect.stringContaining(text)))
})

test('a bad PORT and a bad key of proxy are named', () => {
  vi.stubEnv('PORT', '70000')
  onTestFinished(() => void vi.unstubAllEnvs())
  expect(portVariable).toThrow('PORT must be a number from 0 to 65535, not "70000"')
  expect(() => proxyPattern('/api(')).toThrow('"/api(" of "proxy" is not a regular expression')
})
