import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { parentPort, workerData } from 'node:worker_threads'
import { readText } from '@tool/shared-utils'
import type TypeScript from 'typescript'
import { TEST_FILE } from '../generator/test-file.ts'

export interface TypeRequest {
  root: string
  /** The folder of the project's TypeScript. */
  compilerDir: string
  /** The types of assets and of `process.env`. */
  clientTypes: string
  watch: boolean
}

const { root, compilerDir, clientTypes, watch } = workerData as TypeRequest
const ts = createRequire(import.meta.url)(compilerDir) as typeof TypeScript
const tsconfig = path.join(root, 'tsconfig.json')
const overrides = { noEmit: true, skipLibCheck: true }
// react-scripts wrote this file whenever it was missing, so some projects never committed it.
const implied = fs.existsSync(path.join(root, 'src/react-app-env.d.ts')) ? [] : [clientTypes]

// TypeScript knows UTF-16 only by its mark. The service has refused what the decoder cannot read.
const readFile = (file: string): string | undefined =>
  /[\\/]tsconfig[^\\/]*\.json$/.test(file) ? readText(file) : ts.sys.readFile(file)
const sys = { ...ts.sys, readFile }

const nameOf = (file: string): string => path.relative(root, file).replaceAll(path.sep, '/')

/** As under react-scripts, errors in packages and in tests do not count. */
function counts({ fileName }: TypeScript.SourceFile): boolean {
  const name = nameOf(fileName)
  return (
    /^src\/.*\.tsx?$/.test(name) &&
    !TEST_FILE.test(name) &&
    !/^src\/setup(Tests|Proxy)\./.test(name)
  )
}

function describe({ file, start = 0, code, messageText }: TypeScript.Diagnostic): string {
  const text = `TS${code}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`
  if (!file) return text
  const { line, character } = file.getLineAndCharacterOfPosition(start)
  return `${nameOf(file.fileName)}:${line + 1}:${character + 1}\n${text}`
}

function report(program: TypeScript.Program | TypeScript.BuilderProgram): void {
  const found = program
    .getSourceFiles()
    .filter(counts)
    .flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ])
  parentPort?.postMessage(found.map(describe))
}

if (watch) {
  const quiet = (): void => {}
  const create: TypeScript.CreateProgram<TypeScript.SemanticDiagnosticsBuilderProgram> = (
    names = [],
    ...rest
  ) => ts.createSemanticDiagnosticsBuilderProgram([...names, ...implied], ...rest)
  const host = ts.createWatchCompilerHost(tsconfig, overrides, sys, create, quiet, quiet)
  host.afterProgramCreate = report
  ts.createWatchProgram(host)
} else {
  const config: unknown = ts.readConfigFile(tsconfig, readFile).config
  const { fileNames, options } = ts.parseJsonConfigFileContent(
    config,
    sys,
    root,
    overrides,
    tsconfig,
  )
  report(ts.createProgram([...fileNames, ...implied], options))
}
