import type { GeneratorAPI } from '@tool/generator-api'
import { addMissingPackages, addStylesheet, hasStarter } from './project-styles.ts'

const RANGE = '^4.3.0'
const USES_TAILWIND = /@import\s+['"]tailwindcss|@tailwind\s/
const STARTER_LIST = /(<ul class(?:Name)?="steps)">/

const isBefore4 = (range = ''): boolean => /^\D*[0-3]\b/.test(range)

/** Puts two utilities on the starter page, as an example. */
function decorateStarter({ tree, entryFile }: GeneratorAPI): void {
  const pages = ['vue', 'jsx', 'tsx'].map((extension) => `src/components/WelcomePage.${extension}`)
  for (const file of [...pages, entryFile]) {
    const source = tree.read(file)
    if (!source || !STARTER_LIST.test(source)) continue
    tree.write(file, source.replace(STARTER_LIST, '$1 *:shadow-lg *:shadow-brand/15">'))
  }
}

/** Adds Tailwind as a PostCSS plugin, and a stylesheet that loads it. */
export function addTailwind(api: GeneratorAPI): void {
  const { tree } = api
  const own = addMissingPackages(api, ({ tailwindcss = RANGE }): Record<string, string> =>
    isBefore4(tailwindcss) ? {} : { tailwindcss, '@tailwindcss/postcss': tailwindcss },
  )
  if (isBefore4(own.tailwindcss)) {
    return api.exitLog(`Kept Tailwind ${own.tailwindcss} and its setup as they are.`, 'info')
  }
  if (!own['@tailwindcss/postcss']) {
    api.extendPackage({ postcss: { plugins: { '@tailwindcss/postcss': {} } } })
  }

  const isLoaded = tree
    .list('src')
    .some((file) => file.endsWith('.css') && USES_TAILWIND.test(tree.read(file) ?? ''))
  if (isLoaded) return
  if (tree.exists('src/styles/tailwind.css')) {
    return api.exitLog("Kept src/styles/tailwind.css. Add to it: @import 'tailwindcss';", 'warn')
  }
  addStylesheet(api, 'tailwind.css')
  if (hasStarter(tree)) decorateStarter(api)
}
