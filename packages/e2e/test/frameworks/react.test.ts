import { expect, test } from 'vitest'
import { ENGINES, expectStyle, expectText, useProjects } from './real-project.ts'
import { AWKWARD_NAME, expectStarterPage, testStarters } from './starter-tests.ts'

const generate = useProjects('react')

testStarters('react', generate, 'src/components/ClickCounter.jsx')

test('the lint config knows the rules of hooks', async () => {
  const hook =
    "import { useId } from 'react'\nexport const A = ({ on }) => <p id={on && useId()} />"
  const project = await generate(['react', 'eslint'], { files: { 'src/A.jsx': hook } })
  const { exitCode, all } = await project.run('tool-service', 'lint')
  expect(all).toContain('react-hooks/rules-of-hooks')
  expect(exitCode).toBe(1)
})

test.each(ENGINES)('Fast Refresh on %s copes with TSX, a worker and a new hook', async (engine) => {
  const counter = 'src/components/ClickCounter.tsx'
  const files = { 'src/echo.ts': "function Echo() {\n  return 'echo'\n}\npostMessage(Echo())\n" }
  const project = await generate(['react', 'typescript', 'rspack'], { files })
  const worker = "new Worker(new URL('./echo.ts', import.meta.url))"
  project.edit('src/main.tsx', /$/, `${worker}.onmessage = ({ data }) => (document.title = data)\n`)
  await project.serve(engine, async (page) => {
    await expect.poll(() => page.title()).toBe('echo')
    await page.evaluate(() => (window.isSamePage = true))
    await page.getByRole('button').click()
    project.edit(counter, 'Count is', 'Clicks:')
    await expectText(page, 'button', 'Clicks: 1')
    project.edit(counter, 'const [count', "useState('first')\n  const [count")
    await expectText(page, 'button', 'Clicks: 0')
    expect(await page.evaluate(() => window.isSamePage)).toBe(true)
  })
})

const svgFiles = {
  'src/icon.svg': `<?xml version="1.0"?>
<!DOCTYPE svg [<!ENTITY ns "http://www.w3.org/2000/svg">]>
<svg xmlns="&ns;" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:app="x" app:v="1" width="9" height="9">
  <!-- A comment --><title>Own</title><app:guide /><style><![CDATA[ g > path { order: 3 } ]]></style>
  <g class="a" onclick="alert(1)"><path id="p" stroke-width="2" style="fill-opacity: .5; --x: 1" d="M0 0h9" /></g>
  <use xlink:href="#p" /><text>a &amp; <tspan>b</tspan> <tspan>c</tspan></text>
</svg>`,
  'src/unused.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="4" id="only-a-url" />',
  'src/broken.svg': '<svg><g></svg>',
  'src/svg.css': "main { background: url('./icon.svg') }\n",
  'src/App.tsx': `import './svg.css'
import broken from './broken.svg'
import url, { ReactComponent as Named } from './icon.svg'
import Icon from './icon.svg?react'
import plain from './unused.svg'

export default function App() {
  return (
    <main title={[broken, plain, new URL('./icon.svg', import.meta.url)].join(' ')}>
      <Icon id="query" width={20} title="Given" ref={(node) => node?.setAttribute('data-ref', '')} />
      <Named id="named" />
      <img src={url} alt="" />
    </main>
  )
}
`,
}

test.each(ENGINES)('an SVG file is a component or a URL on %s', async (engine) => {
  const project = await generate(['react', 'typescript', 'rspack'], { files: svgFiles })
  const check = async (page) => {
    await expectText(page, '#query[data-ref][width="20"] title', 'Given')
    await expectText(page, '#named[width="9"] title', 'Own')
    await expectText(page, '#named text', 'a & b c')
    await expectStyle(page, '#named .a path', 'strokeWidth', '2px')
    await expectStyle(page, '#named path', 'fillOpacity', '0.5')
    await expectStyle(page, '#named path', 'order', '3')
    await expect.poll(() => page.locator('img').evaluate((img) => img.naturalWidth)).toBe(9)
    expect(await page.locator('main').getAttribute('title')).toMatch(/^(\S+img\/\S+\.svg ?){3}$/)
    const script = await page.evaluate(async () =>
      (await fetch([...document.scripts].at(-1).src)).text(),
    )
    return script
  }
  await project.build(engine, async (page) => {
    const script = await check(page)
    expect(script).toContain('tspan')
    expect(script).not.toContain('only-a-url')
  })
  // React warns of a wrong attribute only in development.
  if (engine === 'rspack') await project.serve(engine, check)
})

test.each([
  ['rspack', ['typescript', 'eslint', 'rspack']],
  ['webpack', ['eslint']],
])('a project without a framework works on %s with %j', async (engine, plugins) => {
  const project = await generate(plugins, { projectName: AWKWARD_NAME })
  await project.expectToPassChecks()
  await project.build(engine, (page) => expectStarterPage(page, AWKWARD_NAME))
})
