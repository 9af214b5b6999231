import { transform, type Options } from '@swc/core'
import { finishWith, type LoaderContext, type Transformed } from '../engine/loader-context.ts'

function compile(loader: LoaderContext, source: string, syntax: 'ecmascript' | 'flow') {
  const options: Options = {
    swcrc: false,
    configFile: false,
    filename: loader.resourcePath,
    isModule: 'unknown',
    sourceMaps: syntax === 'flow' && loader.sourceMap === true,
    inputSourceMap: false,
    jsc: {
      target: 'esnext',
      parser: { syntax, jsx: true, decorators: true },
      transform: {
        verbatimModuleSyntax: true,
        useDefineForClassFields: false,
        react: { runtime: 'preserve' },
      },
    },
  }
  return transform(source, options).catch(() => undefined)
}

async function stripFlow(loader: LoaderContext, source: string): Promise<Transformed | undefined> {
  // Types may stand in a file without the pragma, and only a parser can tell.
  const isPlain = !source.includes('@flow') && (await compile(loader, source, 'ecmascript'))
  return isPlain ? { code: source } : compile(loader, source, 'flow')
}

async function makeReadable(loader: LoaderContext, source: string): Promise<Transformed> {
  const stripped = await stripFlow(loader, source)
  if (stripped) return stripped
  const escaped = (await import('../engine/escape-jsx-text.ts')).escapeJsxText(source)
  // A broken file goes on unchanged, for the next loader to show its error.
  return (await stripFlow(loader, escaped)) ?? { code: source }
}

/** Takes out what Babel read and the SWC inside Rspack cannot: Flow types, and bare JSX text. */
export default function flowLoader(this: LoaderContext, source: string): void {
  finishWith(this, makeReadable(this, source))
}
