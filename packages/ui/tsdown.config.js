import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { writeNotices } from '../../scripts/build/licence-notices.js'
import { packageConfig } from '../../scripts/build/package-config.js'

const SERVICE = 'node_modules/@tool/service/bin/tool-service.cjs'
const IN_THE_PAGE = [
  ...['anser', 'react', 'react-dom'].map((name) => `node_modules/${name}`),
  path.join(fs.realpathSync('node_modules/react-dom'), '../scheduler'),
]

// Everything is inlined, so that `tool ui` installs the package by unpacking it.
export default packageConfig({
  entry: [
    'src/index.ts',
    {
      job: 'src/jobs/job-process.ts',
      host: 'src/host/host-process.ts',
      reaper: 'src/processes/reaper-process.ts',
    },
  ],
  deps: { neverBundle: ['bufferutil', 'utf-8-validate'], alwaysBundle: [/^@tool\//] },
  onSuccess() {
    execFileSync(process.execPath, [SERVICE, 'build', '--no-cache'], { stdio: 'inherit' })
    writeNotices('dist', IN_THE_PAGE)
  },
})
