import type { PluginAPI } from '@tool/service'
import { findPackageDir, missingPackagesError, readManifest } from '@tool/shared-utils'

/** The Vite plugin for the project's Vue, if it has Vue. */
export function vuePluginOf({ hasPlugin, context: { root } }: PluginAPI): string | undefined {
  const dir = hasPlugin('vue') ? findPackageDir('vue', root) : undefined
  if (!dir) return undefined
  return `@vitejs/plugin-vue${readManifest(dir)?.version?.startsWith('2.') ? '2' : ''}`
}

/** Fails with the install command unless the project has what the config imports. */
export async function assertInstalled(api: PluginAPI): Promise<void> {
  const { root } = api.context
  const vue = vuePluginOf(api)
  const specs = ['vitest@4', vue?.endsWith('2') ? 'vite@7' : 'vite@8', ...(vue ? [vue] : [])]
  const missing = specs.filter((spec) => !findPackageDir(spec.replace(/@\d+$/, ''), root))
  if (missing.length > 0) throw await missingPackagesError(root, missing, 'Unit testing')
}
