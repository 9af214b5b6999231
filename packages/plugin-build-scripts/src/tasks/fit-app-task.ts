import fs from 'node:fs'
import path from 'node:path'
import { ENTRY, PLUGIN, type Chain } from '@tool/service'

const withoutExtension = (file: string): string => file.replace(/\.[cm]?[jt]sx?$/, '')

/** If a plugin sets its own entry, keeping ours as well would run the app twice. */
function dropSpareEntry({ entryPoints }: Chain, root: string, defaults: unknown[]): void {
  const all = Object.values(entryPoints.entries() ?? {}).flatMap((entry) => entry.values())
  const files = all.map((item) => withoutExtension(path.resolve(root, String(item))))
  const own = entryPoints.get(ENTRY.APP)
  if (!own || all.length === own.values().length) return
  for (const item of defaults) {
    const file = path.resolve(root, String(item))
    const isRepeated = files.filter((other) => other === withoutExtension(file)).length > 1
    if (isRepeated || (item === './src/main' && !fs.existsSync(file))) own.delete(item as string)
  }
  if (own.values().length === 0) entryPoints.delete(ENTRY.APP)
}

function dropSparePage({ plugins }: Chain): void {
  const writesIndex = (plugin: ReturnType<Chain['plugin']>): boolean => {
    const source = plugin.get('plugin') as string | { name?: string } | undefined
    const [{ filename = 'index.html' } = {}] = (plugin.get('args') ?? []) as { filename?: string }[]
    const name = typeof source === 'string' ? source : (source?.name ?? source?.constructor.name)
    return /html-?webpack-?plugin/i.test(name ?? '') && filename === 'index.html'
  }
  const pages = plugins.values().filter(writesIndex)
  if (pages.length > 0 && !pages.includes(plugins.get(PLUGIN.HTML))) plugins.delete(PLUGIN.HTML)
}

/** Removes the parts of the `app` task that plugins have replaced with their own. */
export function fitAppTask(chain: Chain, root: string, defaultEntries: unknown[]): void {
  dropSpareEntry(chain, root, defaultEntries)
  dropSparePage(chain)
}
