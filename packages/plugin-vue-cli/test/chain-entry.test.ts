import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import type { GeneratorAPI } from '@tool/generator-api'
import { expect, onTestFinished, test } from 'vitest'
import { chainEntry } from '../src/host/generator/load-guest.ts'

const STEPS = "const app = createApp(App)\n\napp.use(a)\napp.use(b)\napp.mount('#app')\n"
const SEARCH = String.raw`lines.findIndex((line) => /createApp\(App\)/.test(line))`

test.each([
  [SEARCH, STEPS, "createApp(App).use(a).use(b).mount('#app')\n"],
  [SEARCH, `${STEPS}export default app\n`, undefined],
  ['api.render("./template")', STEPS, undefined],
])('the entry becomes a chain only where that is needed and safe (%#)', (code, entry, wanted) => {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'tool-guest-'))
  onTestFinished(() => fs.rmSync(dir, { recursive: true }))
  fs.writeFileSync(path.join(dir, 'generator.js'), code)
  let written: string | undefined
  const tree = { read: () => entry, write: (_: string, text: string) => (written = text) }
  chainEntry({ tree, entryFile: 'src/main.js' } as unknown as GeneratorAPI, dir)
  expect(written).toBe(wanted)
})
