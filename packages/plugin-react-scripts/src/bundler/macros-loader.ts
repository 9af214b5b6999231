import type * as Babel from '@babel/core'
import { expectPackages, requireIn } from '@tool/compat'
import { finishWith, type LoaderContext, type Transformed } from '../engine/loader-context.ts'
import { importsMacro } from '../generator/macro-import.ts'

const PACKAGES = { '@babel/core': 7, 'babel-plugin-macros': 3 }

function syntaxOf(file: string): NonNullable<Babel.ParserOptions['plugins']> {
  if (file.endsWith('.ts')) return ['typescript', 'decorators-legacy']
  return file.endsWith('.tsx') ? ['typescript', 'jsx', 'decorators-legacy'] : ['jsx']
}

async function expand(
  loader: LoaderContext,
  source: string,
  map?: string | object,
): Promise<Transformed> {
  if (!importsMacro(source)) return { code: source, map }
  const root = loader.rootContext
  await expectPackages(root, PACKAGES, 'A macro')
  // A macro may read any file, and does not say which.
  loader.cacheable(false)
  const require = requireIn(root)
  const result = await (require('@babel/core') as typeof Babel).transformAsync(source, {
    cwd: root,
    filename: loader.resourcePath,
    babelrc: false,
    configFile: false,
    sourceType: 'unambiguous',
    sourceMaps: loader.sourceMap === true,
    inputSourceMap: (typeof map === 'string'
      ? JSON.parse(map)
      : map) as Babel.TransformOptions['inputSourceMap'],
    parserOpts: { plugins: syntaxOf(loader.resourcePath) },
    plugins: [require.resolve('babel-plugin-macros')],
  })
  return { code: result?.code ?? source, map: result?.map ? JSON.stringify(result.map) : undefined }
}

/** Runs Babel on a file that imports a macro, and for nothing but that. */
export default function macrosLoader(
  this: LoaderContext,
  source: string,
  map?: string | object,
): void {
  finishWith(this, expand(this, source, map ?? undefined))
}
