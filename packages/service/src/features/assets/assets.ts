import { RULE, TASK } from '../../core/chain/chain-names.ts'
import type { ServicePlugin } from '../../core/types/plugin-api.ts'
import { outputName } from '../app/app.ts'

const INLINE_BYTES = 4096

const ASSETS = [
  // An inlined SVG cannot be addressed by fragment, as sprites are.
  { name: RULE.SVG, test: /\.svg$/i, folder: 'img', type: 'asset/resource' },
  {
    name: RULE.IMAGES,
    test: /\.(a?png|jpe?g|gif|webp|avif|bmp|ico)$/i,
    folder: 'img',
    type: 'asset',
  },
  {
    name: RULE.MEDIA,
    test: /\.(mp4|webm|mov|ogg|opus|mp3|m4a|wav|flac|aac|vtt)$/i,
    folder: 'media',
    type: 'asset/resource',
  },
  { name: RULE.FONTS, test: /\.(woff2?|eot|ttf|otf)$/i, folder: 'fonts', type: 'asset/resource' },
]

/** Images, media and fonts. Importing one gives its URL. */
export const assetsPlugin: ServicePlugin = (api) => {
  api.chainWebpack(TASK.APP, ({ module }) => {
    for (const { name, test, folder, type } of ASSETS) {
      const filename = outputName(api, folder, '[ext]')
      const rule = module.rule(name).test(test).set('type', type).set('generator', { filename })
      if (type === 'asset') rule.parser({ dataUrlCondition: { maxSize: INLINE_BYTES } })
    }
  })
}
