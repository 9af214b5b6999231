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

async function stripFlow(loader: LoaderContext, source: string): Promise<Transformed> {
  // Types may stand in a file without the pragma, and only a parser can tell.
  const isPlain = !source.includes('@flow') && (await compile(loader, source, 'ecmascript'))
  // A file that is neither goes on unchanged, for the next loader to show its error.
  return (!isPlain && (await compile(loader, source, 'flow'))) || { code: source }
}

/** Takes Flow types out of a file. The SWC inside Rspack cannot read them. */
export default function flowLoader(this: LoaderContext, source: string): void {
  finishWith(this, stripFlow(this, source))
}
