import type { Generator, GeneratorAPI } from '@tool/generator-api'

const extensions = (name: string): string[] =>
  ['ts', 'js', 'mts', 'mjs', 'cts', 'cjs', 'tsx', 'jsx', 'vue'].map((x) => `${name}.${x}`)

// Up to the list's last string, any of which may hold a bracket.
const INCLUDED = /"include":\s*\[(\s*)"[^"\n]*"(?:\s*,\s*"[^"\n]*")*/

const REPORTS = ['test-results', 'playwright-report', 'blob-report']

/** The example test depends on the starter page that these write. */
export const after: string[] = ['vue', 'react', 'typescript', 'router', 'store']

function ignoreReports({ tree }: GeneratorAPI): void {
  const text = tree.read('.gitignore') ?? ''
  const ignored = text.split('\n').map((line) => line.trim().replace(/^\/|\/$/g, ''))
  const lines = REPORTS.filter((name) => !ignored.includes(name)).map((name) => `${name}/\n`)
  if (lines.length === 0) return
  const before = text && `${text.replace(/\n?$/, '\n')}\n`
  tree.write('.gitignore', `${before}# Playwright\n${lines.join('')}`)
}

function checkTypesOfTests({ tree }: GeneratorAPI): void {
  const text = tree.read('tsconfig.json') ?? ''
  if (text.includes('"e2e')) return
  const edited = text.replace(INCLUDED, (list, gap: string) => {
    return `${list},${gap || ' '}"e2e/**/*.ts"`
  })
  if (edited !== text) tree.write('tsconfig.json', edited)
}

/** Adds Playwright, with a config and a first test unless the project has a config. */
const generator: Generator = (api, _options, { packageManager }) => {
  const { tree } = api
  const hasConfig = extensions('playwright.config').some(tree.exists)
  api.extendPackage(({ scripts, type, dependencies, devDependencies }) => {
    if (!hasConfig) {
      const script = scripts?.serve || !scripts?.start ? 'serve' : 'start'
      const serve = `${packageManager} run ${script}${packageManager === 'npm' ? ' --' : ''}`
      const target = `playwright.config.${type === 'module' ? 'js' : 'mjs'}`
      api.render({ [target]: '../template/playwright.config.js.ejs' }, { serve })
    }
    const own = { ...dependencies, ...devDependencies }['@playwright/test']
    return {
      scripts: { 'test:e2e': 'tool-service test:e2e', ...scripts },
      devDependencies: { '@playwright/test': own ?? '^1.66.0' },
    }
  })
  ignoreReports(api)
  if (hasConfig) return api.exitLog('Kept the Playwright config, and added no test.', 'info')

  const finder = 'e2e/find-browser.mjs'
  if (!tree.exists(finder)) api.render({ [finder]: '../template/find-browser.mjs' })
  if (extensions('e2e/app.spec').some(tree.exists)) return

  const ts = api.hasPlugin('typescript')
  const counter = ['src/components/ClickCounter', 'src/counter']
    .flatMap(extensions)
    .some((file) => tree.read(file)?.includes('Count is'))
  const target = `e2e/app.spec.${ts ? 'ts' : 'js'}`
  api.render({ [target]: '../template/app.spec.js.ejs' }, { ts, counter })
  if (ts) checkTypesOfTests(api)
}

export default generator
