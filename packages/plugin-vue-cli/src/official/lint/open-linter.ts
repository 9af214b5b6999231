import fs from 'node:fs'
import path from 'node:path'
import { moduleFrom } from '@tool/compat'
import { assertUtf8, detectEncoding, readBytes, writeFileAtomically } from '@tool/shared-utils'

/** Writes what ESLint made of a file, unless it has misread that file. Says whether it did. */
export function writeFix(file: string, output: string): boolean {
  const bytes = readBytes(file)
  // ESLint reads any file as UTF-8, so its output has lost the letters of another encoding.
  if (!bytes || detectEncoding(bytes) !== 'utf-8') return false
  writeFileAtomically(file, output)
  return true
}

export interface LintMessage {
  line?: number
  column?: number
  message: string
  ruleId: string | null
  severity: number
}

export interface LintResult {
  filePath: string
  messages: LintMessage[]
  errorCount: number
  warningCount: number
  /** The fixed text, if anything was fixed. */
  output?: string
}

/** In the terms of ESLint 5 and 6. */
export interface LinterOptions {
  fix?: boolean | ((message: LintMessage) => boolean)
  fixTypes?: string[]
  extensions?: string[]
  configFile?: string
  ignorePath?: string
  ignorePattern?: string[]
  ignore?: boolean
  rulePaths?: string[]
  plugins?: string[]
  envs?: string[]
  globals?: string[]
  rules?: object
  useEslintrc?: boolean
  allowInlineConfig?: boolean
  reportUnusedDisableDirectives?: boolean
  cache?: boolean
  cacheLocation?: string
}

type Later<Value> = Value | Promise<Value>

export interface Linter {
  lintFiles(patterns: string[]): Later<LintResult[]>
  lintText(text: string, options: { filePath: string }): Later<LintResult[]>
  isPathIgnored(file: string): Later<boolean>
  loadFormatter(name: string): Later<{ format(results: LintResult[]): Later<string> }>
}

interface Engine {
  executeOnFiles(patterns: string[]): { results: LintResult[] }
  executeOnText(text: string, file: string): { results: LintResult[] }
  isPathIgnored(file: string): boolean
  getFormatter(name: string): (results: LintResult[]) => string
}

type Class<Instance> = new (options: object) => Instance

interface ESLintModule {
  CLIEngine: Class<Engine>
  ESLint?: Class<Linter>
  loadESLint?: (options: { useFlatConfig: boolean }) => Promise<Class<Linter>>
}

const CONFIG_FILE = /^(\.eslint(rc(\.(c?js|json|ya?ml))?|ignore)|eslint\.config\.[cm]?[jt]s)$/

const defined = (options: object): object =>
  Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined))

/** `a,b:true` as `{ a: fallback, b: true }`. */
const switches = (list: string[] | undefined, fallback: boolean): object | undefined =>
  list &&
  Object.fromEntries(
    list
      .map((item) => item.split(':'))
      .map(([name = '', on]) => [name, on ? on === 'true' : fallback]),
  )

function classOptions(options: LinterOptions, isFlat: boolean): object {
  const { configFile, ignorePattern, plugins, envs, globals, rules, extensions, ...rest } = options
  const shared = { ...rest, overrideConfigFile: configFile }
  if (isFlat)
    return { ...shared, ignorePatterns: ignorePattern, overrideConfig: rules && { rules } }
  const overrides = { ignorePatterns: ignorePattern, plugins, rules }
  const named = { env: switches(envs, true), globals: switches(globals, false) }
  return {
    ...shared,
    extensions,
    reportUnusedDisableDirectives: rest.reportUnusedDisableDirectives ? 'error' : undefined,
    overrideConfig: defined({ ...overrides, ...named }),
  }
}

/** The project's own ESLint, from version 5 on, behind one interface. */
export async function openLinter(cwd: string, options: LinterOptions): Promise<Linter> {
  const names = fs.readdirSync(cwd)
  for (const name of names.filter((one) => CONFIG_FILE.test(one))) assertUtf8(path.join(cwd, name))
  const eslint = moduleFrom<ESLintModule>(cwd, 'eslint')
  if (eslint.ESLint) {
    const hasFlatFile = names.some((name) => /^eslint\.config\.[cm]?[jt]s$/.test(name))
    const useFlatConfig = hasFlatFile && eslint.loadESLint !== undefined
    const ESLint = (await eslint.loadESLint?.({ useFlatConfig })) ?? eslint.ESLint
    return new ESLint({ cwd, ...defined(classOptions(options, useFlatConfig)) })
  }
  const engine = new eslint.CLIEngine({ cwd, ...defined(options) })
  return {
    lintFiles: (patterns) => engine.executeOnFiles(patterns).results,
    lintText: (text, { filePath }) => engine.executeOnText(text, filePath).results,
    isPathIgnored: (file) => engine.isPathIgnored(file),
    loadFormatter: (name) => ({ format: engine.getFormatter(name) }),
  }
}
