import fs from 'node:fs'
import { isInside } from '@tool/shared-utils'
import type { LoaderContext } from 'webpack'
import { openLinter, writeFix, type Linter, type LintMessage } from '../lint/open-linter.ts'

export interface LintLoaderOptions {
  /** Default: as ESLint rates each problem. */
  reportAs?: 'error' | 'warning'
  quiet: boolean
  fix: boolean
  configFile?: string
}

type Context = LoaderContext<LintLoaderOptions>

const linters = new WeakMap<object, Promise<Linter>>()
const broken = new WeakSet<object>()

const problem = (text: string): Error =>
  Object.assign(new Error(text), { stack: '', hideStack: true })

const describe = ({ line = 1, column = 1, message, ruleId }: LintMessage): string =>
  `${line}:${column} ${message}${ruleId ? ` (${ruleId})` : ''}`

async function lint(context: Context, source: string, options: LintLoaderOptions): Promise<void> {
  const { rootContext, resourcePath: filePath } = context
  const { reportAs, quiet, fix, configFile } = options
  if (!linters.has(options)) linters.set(options, openLinter(rootContext, { fix, configFile }))
  const linter = await linters.get(options)
  if (!linter || (await linter.isPathIgnored(filePath))) return

  const [result] = await linter.lintText(source, { filePath })
  const messages = result?.messages.filter(({ severity }) => !quiet || severity === 2) ?? []
  for (const kind of ['error', 'warning'] as const) {
    const kindOf = ({ severity }: LintMessage) => reportAs ?? (severity === 2 ? 'error' : 'warning')
    const lines = messages.filter((message) => kindOf(message) === kind).map(describe)
    if (lines.length === 0) continue
    context[kind === 'error' ? 'emitError' : 'emitWarning'](problem(`ESLint\n${lines.join('\n')}`))
  }
  // The file may have been saved again while it was linted.
  if (result?.output && fs.readFileSync(filePath, 'utf8') === source) {
    writeFix(filePath, result.output)
  }
}

/** Reports a module's lint problems, and leaves its source as it is. */
export default function eslintLoader(this: Context, source: string, map?: string): void {
  const done = this.async()
  const options = this.getOptions()
  // The blocks of a component were linted with the whole file.
  const isBlock = /[?&]vue\b/.test(this.resourceQuery)
  if (isBlock || broken.has(options) || !isInside(this.rootContext, this.resourcePath)) {
    return done(null, source, map)
  }
  lint(this, source, options)
    .catch((error: Error) => {
      const report = options.reportAs === 'error' ? 'emitError' : 'emitWarning'
      if (!broken.has(options)) this[report](problem(`ESLint could not run: ${error.message}`))
      broken.add(options)
      this.cacheable(false)
    })
    .then(() => done(null, source, map), done)
}
