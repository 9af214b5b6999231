import { expect } from 'vitest'
import { expectStyle, expectText } from '../../../e2e/harness/visit-page.ts'

const ICON = `<?xml version="1.0"?>
<!DOCTYPE svg [<!ENTITY ns "http://www.w3.org/2000/svg">]>
<svg xmlns="&ns;" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:app="x" app:v="1" width="9" height="9">
  <!-- A comment --><title>Own</title><app:guide /><style><![CDATA[ g > path { order: 3 } ]]></style>
  <g class="a" onclick="alert(1)"><path id="p" stroke-width="2" style="fill-opacity: .5; --x: 1" d="M0 0h9" /></g>
  <use xlink:href="#p" /><text>a &amp; <tspan>b</tspan> <tspan>c</tspan></text>
</svg>`

const LATIN = '<?xml version="1.0" encoding="iso-8859-1"?><svg><title>Café</title></svg>'

const DEMO = `import { createRoot } from 'react-dom/client'
import './svg.css'
import broken from './broken.svg'
import url, { ReactComponent as Named } from './icon.svg'
import Icon from './icon.svg?react'
import Latin from './latin.svg?react'
import plain from './unused.svg'

createRoot(document.body.appendChild(document.createElement('div'))).render(
  <aside title={[broken, plain, new URL('./icon.svg', import.meta.url)].join(' ')}>
    <Icon id="query" width={20} title="Given" ref={(node) => node?.setAttribute('data-ref', '')} />
    <Named id="named" />
    <Latin id="latin" />
    <img src={url} alt="" />
  </aside>,
)
`

/** Has a generated React app also show SVG files, as components and by URL. */
export function addSvgDemo(project) {
  const extension = project.exists('src/main.tsx') ? 'tsx' : 'jsx'
  project.write({
    'src/icon.svg': ICON,
    'src/latin.svg': Buffer.from(LATIN, 'latin1'),
    'src/unused.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="4" id="only-a-url" />',
    'src/broken.svg': '<svg><g></svg>',
    'src/svg.css': "aside { background: url('./icon.svg') }\n",
    [`src/svg-demo.${extension}`]: DEMO,
    [`src/main.${extension}`]: `${project.read(`src/main.${extension}`)}import './svg-demo'\n`,
  })
}

export async function expectSvgDemo(page) {
  await expectText(page, '#query[data-ref][width="20"] title', 'Given')
  await expectText(page, '#named[width="9"] title', 'Own')
  await expectText(page, '#latin title', 'Café')
  await expectText(page, '#named text', 'a & b c')
  await expectStyle(page, '#named .a path', 'strokeWidth', '2px')
  await expectStyle(page, '#named path', 'fillOpacity', '0.5')
  await expectStyle(page, '#named path', 'order', '3')
  await expect.poll(() => page.locator('aside img').evaluate((img) => img.naturalWidth)).toBe(9)
  expect(await page.locator('aside').getAttribute('title')).toMatch(/^(\S+img\/\S+\.svg ?){3}$/)
}

/** A file that is used only by URL leaves no component in the build. */
export function expectUnusedSvgLeftOut(project) {
  const scripts = project.list().filter((file) => file.endsWith('.js'))
  const code = scripts.map((file) => project.read(`dist/${file}`)).join()
  expect(code).toContain('tspan')
  expect(code).not.toContain('only-a-url')
}
