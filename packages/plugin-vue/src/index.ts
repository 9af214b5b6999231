import type { ServicePlugin } from '@tool/service'
import { findPackageDir, missingPackagesError, readManifest, ToolError } from '@tool/shared-utils'
import { addJsx } from './rules/add-jsx.ts'
import { addVue2 } from './rules/add-vue2.ts'
import { addVue3 } from './rules/add-vue3.ts'

/** Before 2.7, Vue came without its compilers. */
async function checkCompilers(root: string, version: string): Promise<void> {
  const versionOf = (name: string): string | undefined => {
    const dir = findPackageDir(name, root)
    return dir && readManifest(dir)?.version
  }
  const missing = [
    ...(versionOf('@vue/compiler-sfc')?.startsWith('2.7.') ? [] : ['@vue/compiler-sfc@2.7']),
    ...(versionOf('vue-template-compiler') === version ? [] : [`vue-template-compiler@${version}`]),
  ]
  if (missing.length > 0) throw await missingPackagesError(root, missing, `Vue ${version}`)
}

/** Compiles single-file components and JSX on both engines, for the Vue that is installed. */
const vuePlugin: ServicePlugin = async (api) => {
  const { root } = api.context
  const dir = findPackageDir('vue', root)
  if (!dir) throw await missingPackagesError(root, ['vue'], 'The Vue plugin')
  const version = readManifest(dir)?.version ?? ''
  const vue2 = /^2\.[5-7]\./.test(version)
  const isBefore27 = vue2 && !version.startsWith('2.7.')
  if (isBefore27) await checkCompilers(root, version)
  if (!vue2 && /^[012]\./.test(version)) {
    const { hint } = await missingPackagesError(root, ['vue@2.7'], 'The Vue plugin')
    const message = `The Vue plugin needs Vue 2.5 or later, and the project has ${version}.`
    throw new ToolError(message, { code: 'OLD_VUE', hint })
  }

  api.chainWebpack('app', (config) => {
    config.resolve.extensions.add('.vue')
    if (vue2) addVue2(config, dir, isBefore27)
    else addVue3(config)
    if (!api.hasPlugin('react')) addJsx(config, vue2, isBefore27)

    // A library with its own copy of Vue would not work inside an app.
    if (config.plugins.has('externals')) {
      config.plugin('externals').tap((args) => {
        const [options] = args as [{ packages: string[] }]
        return [{ ...options, packages: [...options.packages, 'vue'] }]
      })
    }
  })
}

export default vuePlugin
