import type { GeneratorAPI } from '@tool/generator-api'
import { guestSources } from '../modules/guest-sources.ts'

const SEARCHES_FOR_CHAIN = /createApp\\?\(App\\?\)/
const STEPS =
  /^const app = createApp\(App\);?\n+((?:app\.use\(\w+\);?\n+)*)app(\.mount\('#app'\);?\n*)$(?![^])/m

/**
 * Some generators search the entry for Vue CLI's `createApp(App).use(x).mount('#app')`. For them,
 * an entry that does just that in several statements is written as the one chain.
 */
export function chainEntry({ tree, entryFile }: GeneratorAPI, dir: string): void {
  if (!guestSources(dir, ['generator']).some((code) => SEARCHES_FOR_CHAIN.test(code))) return
  const source = tree.read(entryFile)
  if (source === undefined || !STEPS.test(source)) return
  const chain = (_: string, uses: string, mount: string): string =>
    `createApp(App)${uses.replace(/^app|;?\n+(app)?/g, '')}${mount}`
  tree.write(entryFile, source.replace(STEPS, chain))
}
