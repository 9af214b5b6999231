import path from 'node:path'
import { RULE, TASK, type Chain, type PluginAPI, type RawConfig } from '@tool/service'
import { ToolError } from '@tool/shared-utils'
import { hasVersion, ownPath } from '@tool/compat'

const NEVER_FILES = [/^$/, /^data:/, /\.([cm]?[jt]sx?|json|html)$/]

function inlineLimit(): number {
  const given = process.env.IMAGE_INLINE_SIZE_LIMIT || '10000'
  if (/^\s*\d/.test(given)) return parseInt(given, 10)
  throw new ToolError(`IMAGE_INLINE_SIZE_LIMIT must be a number of bytes, not "${given}".`, {
    code: 'BAD_CONFIG',
    hint: 'The default is 10000. With 0, no image is inlined.',
  })
}

function configureSvg(api: PluginAPI, { module }: Chain): void {
  // The component needs forwardRef.
  if (!hasVersion(api.context.root, 'react', '16.3'))
    return void module.rules.delete('svg-component')
  module
    .rule('svg-required')
    .test(/\.svg$/i)
    .resourceQuery(/^$/)
    .set('dependency', 'commonjs')
    .type('javascript/auto')
    .use('svg-required')
    .loader(ownPath('./required-svg-loader.cjs'))
}

/** A file that no rule names is copied, and importing it gives its address. */
function addFallback({ module }: RawConfig): void {
  const named = (module?.rules ?? []).flatMap((rule) => {
    if (!rule || rule === '...' || rule.enforce) return []
    return [rule, ...(rule.oneOf ?? [])].flatMap((each) => (each && each.test) || [])
  })
  module?.rules?.unshift({ exclude: [...NEVER_FILES, ...named], type: 'asset/resource' })
}

export function configureAssets(api: PluginAPI): void {
  api.chainWebpack(TASK.APP, (config) => {
    const { module, output } = config
    const filename = path.posix.join(
      api.projectOptions.assetsDir,
      'media/[name].[contenthash:20][ext]',
    )
    output.set('assetModuleFilename', filename)
    for (const name of [RULE.SVG, RULE.IMAGES, RULE.MEDIA, RULE.FONTS]) {
      module.rule(name).set('generator', { filename })
    }
    module
      .rule(RULE.IMAGES)
      .test(/\.(avif|bmp|gif|jpe?g|png)$/)
      .parser({ dataUrlCondition: { maxSize: inlineLimit() } })
    configureSvg(api, config)
  })
  api.configureWebpack((config, { task }) => {
    if (task === TASK.APP) addFallback(config)
  })
}
