import type { Generator } from '@tool/generator-api'

const ICONS = ['icon-192.png', 'icon-512.png', 'maskable-512.png', 'apple-touch-icon.png']

/** Adds the icons that the project lacks. The build writes everything else. */
const generator: Generator = (api) => {
  for (const name of ICONS) {
    const target = `public/icons/${name}`
    if (!api.tree.exists(target)) api.render({ [target]: `../template/icons/${name}` })
  }
}

export default generator
