import { execFileSync } from 'node:child_process'
import { packageConfig } from '../../scripts/build/package-config.js'

const SERVICE = 'node_modules/@tool/service/bin/tool-service.cjs'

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
  },
})
