import { parse } from '@babel/parser'
import { expect, test } from 'vitest'
import { seeded, seeds } from '../../shared-utils/test/random.ts'
import { generate } from './project.ts'

const PRAGMAS = ['// @ts-nocheck', '/**\n * @jsxImportSource preact\n */', '/* eslint-disable */']
const COMMENTS = ["// import z from 'z'", '/* app.mount() */', '/* two\n   lines */', '// é 😀']
const IMPORTS = [
  "import a from 'a'",
  'import {\n  c, // why\n  d as e,\n} from "c"',
  "import * as f from 'f'",
  "import g from './g.json' with { type: 'json' }",
  "import './b'",
]
const STATEMENTS = [
  'const s = `\n  import b from "./b"\n${1}`',
  'const r = /[\'"/]/g',
  '// @ts-expect-error\nguarded()',
  'function later() {\n  return import("./b")\n}',
  ';[1].forEach(run)',
]
const ROOTS = {
  use: [
    "createApp(App).mount('#app')",
    "Vue.createApp(App) // app.js\n  .use(x) /* a.b */\n  . /* c.d */ mount('#app')",
    "const app = createApp(App)\n// go\napp.mount('#app')",
    "const app = createApp(App); app.mount('#app')",
    "const app = createApp(App)\nif (ready)\n  app.mount('#app')",
    "const app = createApp(App)\nx.ready().then(() => {\n  app.mount('#app')\n})",
    "onLoad(() => app.mount('#app'))\nconst app = createApp(App)",
    "export function start() {\n  const app = createApp(App)\n  return app.mount('#app')\n}",
    "const app = createApp(App)\n/* a */ /* b\n*/\napp.mount('#app')",
  ],
  option: [
    'new Vue({})',
    'new Vue({ /* none */ })',
    'new Vue({ // none\n})',
    'new Vue({ ...App })',
    'new Vue({\n  x, // why\n  render: (h) => h(App) // how\n})',
    'createApp({ a: 1 /* , */\n  , b() {} })',
    'new Vue({\n  a: (1),\n  b: `,\n`\n})',
  ],
  wrap: [
    'root.render(<App />)',
    'ReactDOM.render(\n  <>\n    <A t={`a\nb`} />\n  </>,\n  node,\n)',
    'root.render(\n  <React.StrictMode>\n    {/* c */}\n    text <App />\n  </React.StrictMode>\n)',
    'hydrateRoot(node, <StrictMode></StrictMode>)',
    'root.render((\n\t<App\n\t\ta="1"\n\t/> // why\n))',
  ],
}
const EDITS = {
  import: [
    (api, file) => api.injectImports(file, "import b from './b'"),
    /import b from ['"]\.\/b['"];?/,
  ],
  use: [(api, file) => api.injectAppUse(file, 'store'), /app\.use\(store\);?$|\.use\(store\)/m],
  option: [(api, file) => api.injectRootOptions(file, 'store'), /store/],
  wrap: [(api, file) => api.wrapRootElement(file, '<P a={1}>'), /<P a=\{1\}>|<\/P>/g],
}

function randomFile(random, kind) {
  const lang = random.pick(kind === 'wrap' ? ['jsx', 'tsx', 'js'] : ['js', 'ts', 'tsx', 'mjs'])
  const isVue = kind === 'import' && random.chance(0.3)
  const maybe = (items) => (random.chance(0.3) ? [random.pick(items)] : [])
  const semicolon = random.pick(['', ';'])
  const statements = [
    ...maybe(["'use client'", '"use strict"']),
    ...random
      .some([...IMPORTS, ...(lang.startsWith('ts') ? ["import type { T } from './b'"] : [])])
      .slice(0, random.int(4)),
    ...random.some([...STATEMENTS, ...(lang === 'ts' ? ['const n = <number>m'] : [])]),
    ...(ROOTS[kind] ? [random.pick(ROOTS[kind])] : []),
  ].map((code) => [code + semicolon, ...maybe(COMMENTS)].join(random.pick([' ', '\n'])))
  const head = [
    ...(isVue ? [] : maybe(['#!/usr/bin/env node'])),
    ...maybe(COMMENTS),
    ...maybe(PRAGMAS),
  ]
  const script = [...head, ...statements].join('\n') + random.pick(['\n', '\n', ''])
  const tag = `<script${random.pick(['', ' setup'])} lang="${lang}">${random.pick(['\n', ''])}`
  const text = isVue ? `<template>😀 &lt;<p/></template>\n${tag}${script}\n</script>\n` : script
  const saved = random.chance(0.3) ? text.replaceAll('\n', '\r\n') : text
  return { lang, file: `main.${isVue ? 'vue' : lang}`, source: maybe(['\uFEFF']) + saved }
}

function outline(text, lang) {
  const code = /<script.*?>([^]*)<\/script>/.exec(text)?.[1] ?? text.replace('\uFEFF', '')
  const plugins = { ts: ['typescript'], tsx: ['typescript', 'jsx'] }[lang] ?? ['jsx']
  const { program, comments } = parse(code, { sourceType: 'module', plugins })
  const firstCode = (program.directives[0] ?? program.body[0])?.start ?? Infinity
  return {
    shebang: program.interpreter?.value,
    directives: program.directives.map(({ value }) => value.value),
    comments: comments.map(({ value }) => value.replace(/\s+/g, ' ')),
    pragmas: comments.filter((c) => c.end <= firstCode && /nocheck|@jsx|disable/.test(c.value))
      .length,
    literals: code.match(/`[^`]*`/g),
    guarded: /expect-error\s+guarded/.test(code),
    mountsOnlyIfReady: /if \(ready\)\s+app(\.use\(store\))?\.mount/.test(code),
  }
}

test.each(Object.keys(EDITS))(
  '%s: parses, is idempotent and changes nothing else',
  async (kind) => {
    const [edit, addition] = EDITS[kind]
    for (const seed of seeds(60)) {
      const { lang, file, source } = randomFile(seeded(seed), kind)
      const run = (text) => generate((api) => edit(api, file), { [file]: text })
      const { files, notes } = await run(source)
      const text = files[file]
      const story = `seed ${seed}\n${source}\n--- became ---\n${text}`
      expect([notes, text === source], story).toEqual([[], false])
      expect(outline(text, lang), story).toEqual(outline(source, lang))
      expect((await run(text)).files[file], story).toBe(text)
      const bare = (code) => code.replace(/`[^`]*`/g, '').replace(/(?![\uFEFF])[\s,;]/g, '')
      const without = text.replace(/`[^`]*`/g, '').replace(addition, '')
      expect(bare(without), story).toBe(bare(source))
      if (source.includes('\r\n')) expect(text, story).not.toMatch(/[^\r]\n/)
      if (kind === 'use') expect(text, story).not.toMatch(/^app\.use[^]*const app/m)
    }
  },
)
